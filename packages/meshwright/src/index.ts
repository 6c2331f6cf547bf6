export * from '@meshwright/predicates';
export * from '@meshwright/triangle-edge';
export * from '@meshwright/cdt';
export * from '@meshwright/carver';
export * from '@meshwright/queue';
export * from '@meshwright/refiner';
export * from '@meshwright/analysis';
export * from '@meshwright/formats';
