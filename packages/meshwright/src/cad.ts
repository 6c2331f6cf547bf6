export * from '@meshwright/formats-cad';
