export * from '@meshwright/parallel';
