// Reads an HTTP response in the charset that it is in. `response.text()` would always take it for UTF-8.
const { decodeResponse, encode } = require('ucodec');

const respond = (bytes, type) => new Response(bytes, { headers: { 'content-type': type } });

async function main() {
  // Servers mean by a label what browsers do: to them, iso-8859-1 is windows-1252.
  const tea = respond(Buffer.from('\x93Tea\x94 costs \x804', 'latin1'), 'text/plain; charset=ISO-8859-1');
  console.log((await decodeResponse(tea)).text);

  // This server sends its default, whatever the page is in.
  const page = encode('<p>Съешь же ещё этих мягких французских булок, да выпей чаю.</p>', 'koi8-r');
  const { text, encoding, overruled } = await decodeResponse(respond(page, 'text/html; charset=utf-8'));
  console.log(`${text} (${encoding}, not ${overruled})`);
}

main();
