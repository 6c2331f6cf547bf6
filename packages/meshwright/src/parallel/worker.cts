// CommonJS, because piscina tries `require` first, and Node 20 aborts the whole process if a thread is ended while it
// requires an ES module. Piscina waits for an exported promise.
export = import('./mesh-part.js').then(({ meshPart }) => meshPart);
