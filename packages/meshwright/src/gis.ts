export * from '@meshwright/formats-gis';
