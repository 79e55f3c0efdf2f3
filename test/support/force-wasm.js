process.env.UCODEC_BACKEND = 'wasm';
