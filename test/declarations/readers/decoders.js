// Each reader's own decoder. It is given pairs of a name and bytes, and returns a text for each, which is empty if it
// does not know the name. What it cannot decode is dropped or replaced.
const PYTHON = `
import sys
for line in sys.stdin:
    name, data = line.split()
    try: text = bytes.fromhex(data).decode(name, 'replace')
    except LookupError: text = ''
    print(text.encode().hex())`;

const RUBY = `
STDIN.each_line do |line|
  name, data = line.split
  text = ([data].pack('H*').force_encoding(name).encode('UTF-8', invalid: :replace, undef: :replace) rescue '')
  puts text.unpack1('H*')
end`;

const PERL = `
use Encode;
while (<STDIN>) {
  my ($name, $data) = split;
  print unpack('H*', encode_utf8(eval { decode($name, pack('H*', $data)) } // '')), "\\n";
}`;

const JAVA = `
import java.nio.charset.Charset;
class Decode {
  public static void main(String[] arguments) {
    var hex = java.util.HexFormat.of();
    new java.io.BufferedReader(new java.io.InputStreamReader(System.in)).lines().forEach(line -> {
      var fields = line.split(" ");
      var text = Charset.isSupported(fields[0]) ? new String(hex.parseHex(fields[1]), Charset.forName(fields[0])) : "";
      System.out.println(hex.formatHex(text.getBytes(Charset.forName("UTF-8"))));
    });
  }
}`;

const POSTGRES = `
CREATE OR REPLACE FUNCTION read(bytes bytea, charset name) RETURNS text LANGUAGE plpgsql AS
$$ BEGIN RETURN convert_from(bytes, charset); EXCEPTION WHEN OTHERS THEN RETURN ''; END $$;`;

const textsOf = (output) => output.split('\n').map((hex) => String(Buffer.from(hex, 'hex')));

const byScript = (command, args) => (folder, pairs) => {
  const input = pairs.map(([name, bytes]) => `${name} ${bytes.toString('hex')}\n`).join('');
  return textsOf(folder.output(command, args, { input }));
};

module.exports = {
  python3: byScript('python3', ['-c', PYTHON]),
  ruby: byScript('ruby', ['-e', RUBY]),
  perl: byScript('perl', ['-e', PERL]),
  java(folder, pairs) {
    folder.write('Decode.java', JAVA);
    return byScript('java', ['-XX:TieredStopAtLevel=1', 'Decode.java'])(folder, pairs);
  },
  // gettext hands the name to iconv.
  iconv: (folder, pairs) =>
    pairs.map(([name, input]) => folder.run('iconv', ['-c', '-f', name, '-t', 'UTF-8'], { input }).stdout),
  preconv: (folder, pairs) =>
    pairs.map(([name, bytes]) => {
      folder.write('page', Buffer.concat([Buffer.from(`.\\" -*- coding: ${name} -*-\n`), bytes]));
      const text = folder.run('preconv', ['-r', 'page']).stdout.replace(/.*\n/, '');
      return text.replace(/\\\[u(\w+)\]/g, (_, hex) => String.fromCodePoint(parseInt(hex, 16)));
    }),
  vim: (folder, pairs) => {
    pairs.forEach(([, bytes], at) => folder.write(`${at}`, bytes));
    const convert = ([name], at) =>
      `call writefile(map(readfile('${at}', 'b'), {_, line -> iconv(line, '${name}', 'utf-8')}), '${at}', 'b')\n`;
    folder.write('decode.vim', `${pairs.map(convert).join('')}quit\n`);
    folder.output('vim', ['-u', 'NONE', '-i', 'NONE', '-Nes', '--cmd', 'set enc=utf-8', '-S', 'decode.vim']);
    return pairs.map((_, at) => folder.read(`${at}`));
  },
  emacs(folder, pairs) {
    pairs.forEach(([, bytes], at) => folder.write(`${at}`, bytes));
    const convert = ([name], at) => `(with-temp-file "${at}" (ignore-errors
      (let ((coding-system-for-read '${name.toLowerCase()})) (insert-file-contents "${at}"))))`;
    folder.write('decode.el', `(setq coding-system-for-write 'utf-8-unix) ${pairs.map(convert).join('\n')}`);
    folder.output('emacs', ['-Q', '--script', 'decode.el']);
    return pairs.map((_, at) => folder.read(`${at}`));
  },
  mariadb(server, pairs) {
    const select = ([name, bytes]) =>
      `SELECT HEX(CONVERT(CONVERT(X'${bytes.toString('hex')}' USING ${name}) USING utf8mb4));`;
    return textsOf(server.query(pairs.map(select).join('\n')));
  },
  postgres(server, pairs) {
    const select = ([name, bytes]) => {
      const lines = bytes.toString('latin1').split('\n');
      const list = lines.map((line) => Buffer.from(line, 'latin1').toString('hex'));
      return `SELECT encode(convert_to(string_agg(read(decode(line, 'hex'), '${name}'), E'\\n'), 'UTF8'), 'hex')
        FROM unnest(string_to_array('${list}', ',')) AS line;`;
    };
    return textsOf(server.query(POSTGRES + pairs.map(select).join('\n')));
  },
};
