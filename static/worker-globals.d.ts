// What the script that wasm-bindgen generates for a worker puts in scope.
declare const wasm_bindgen: { initSync(options: { module: WebAssembly.Module }): unknown };
