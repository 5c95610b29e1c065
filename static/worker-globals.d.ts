// What the script that wasm-bindgen generates defines.
declare function initSync(options: { module: WebAssembly.Module }): unknown;
