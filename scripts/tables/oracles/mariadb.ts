// MariaDB as an oracle. The server runs one script in bootstrap mode, in a folder of its own, and listens on nothing.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { codeOf, type Table } from '../catalogue/table';

function select(columns: string, source: string): string[][] {
  const folder = mkdtempSync(join(tmpdir(), 'ucodec-mariadb-'));
  try {
    const answer = join(folder, 'answer');
    const script = ['CREATE DATABASE d', 'USE d', `SELECT ${columns} INTO OUTFILE '${answer}' FROM ${source}`];
    const settings = [`--datadir=${folder}`, `--user=${userInfo().username}`, '--default-storage-engine=MEMORY'];
    execFileSync('mariadbd', ['--no-defaults', '--bootstrap', '--skip-innodb', ...settings], {
      input: script.map((statement) => `${statement};\n`).join(''),
      stdio: 'pipe',
    });
    const lines = readFileSync(answer, 'latin1').trimEnd().split('\n');
    return lines.map((line) => line.split('\t'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const mariadbNames = (): string[] =>
  select('CHARACTER_SET_NAME', 'information_schema.CHARACTER_SETS ORDER BY 1').flat();

/** The server gives a question mark or U+FFFD for what it cannot convert. Its legacy charsets keep to the BMP. */
export function mariadbTable(name: string): Table {
  const codes = '(SELECT seq FROM seq_0_to_65535 UNION ALL SELECT seq FROM seq_9412864_to_9437183) codes';
  const read = select(`seq, HEX(CONVERT(CONVERT(CHAR(seq) USING ${name}) USING utf16))`, codes);
  const decode = new Map<string, string>();
  for (const [digits, unit] of read) {
    const value = Number(digits);
    if (!/^[\dA-F]{4}$/.test(unit) || unit === 'FFFD' || (unit === '003F' && value !== 0x3f)) continue;
    decode.set(codeOf(value, value > 0xffff ? 3 : value > 0xff ? 2 : 1), String.fromCharCode(parseInt(unit, 16)));
  }
  const scalars = 'seq_0_to_65535 WHERE seq NOT BETWEEN 0xD800 AND 0xDFFF AND seq <> 0xFFFD';
  const written = select(`seq, HEX(CONVERT(CHAR(seq USING utf32) USING ${name}))`, scalars)
    .map(([digits, code]): [string, string] => [String.fromCharCode(Number(digits)), code])
    .filter(([text, code]) => code !== '3F' || text === '?');
  const longer = [...decode.keys()].filter((code) => code.length > 2);
  const leads = [...new Set(longer.map((code) => code.slice(0, 2)))].sort();
  const longForm = longer.some((code) => code.length === 6) ? 'euc-3' : undefined;
  return { engine: 'table', decode, encode: new Map(written), leads, longForm };
}
