// What both routes do with an upload of unknown charset. It says which runtime it ran on.
import { decodeAuto, encode } from 'ucodec';
import { convertDocument } from 'ucodec/documents';
import { parseCopybook, readRecords } from 'ucodec/records';

export async function answer(request) {
  const bytes = new Uint8Array(await request.arrayBuffer());
  const layout = parseCopybook('01 R. 05 N PIC S999V99 COMP-3.');
  const { value: row } = await readRecords(Uint8Array.of(0x02, 0x55, 0x0d), layout, { encoding: 'ibm037' }).next();
  return Response.json({
    isEdge: typeof globalThis.EdgeRuntime === 'string',
    text: decodeAuto(bytes).text,
    encoded: Array.from(encode('да', 'koi8-r')),
    document: await new Response(convertDocument(bytes, { from: 'shift_jis' }).bytes).text(),
    number: String(row.N),
  });
}
