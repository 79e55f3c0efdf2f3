// Reads an HTTP response in the charset that it declares. `response.text()` would always take it for UTF-8.
const { decodeAuto, encodingExists, TextDecoder } = require('ucodec');

async function textOf(response) {
  const bytes = await response.arrayBuffer();
  const label = /;\s*charset="?([^";]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
  // Servers mean by a label what browsers do: to them, iso-8859-1 is windows-1252.
  if (encodingExists(label, { dialect: 'web' })) return new TextDecoder(label).decode(bytes);
  return decodeAuto(bytes).text;
}

const body = Buffer.from('\x93Tea\x94 costs \x804', 'latin1');
textOf(new Response(body, { headers: { 'content-type': 'text/plain; charset=ISO-8859-1' } })).then(console.log);
