// The Web Worker's entry point, which the page appends to the script that wasm-bindgen generates.
// The first message is the compiled module, which then listens for the rest.
addEventListener("message", (event) => initSync({ module: event.data }), { once: true });
