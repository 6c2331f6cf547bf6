// `meshwright/parallel` for a browser, which has workers of its own and cannot load the pool.
export * from '@meshwright/parallel';
