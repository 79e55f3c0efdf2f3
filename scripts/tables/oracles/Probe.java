// Asks Java's charsets what each of a list of inputs converts to, in the protocol of probe.cc. Text travels as UTF-8.
//
//   Probe decode|encode CHARSET
//   Probe names                    a line for each charset that can be written: its name, then its aliases
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.TreeSet;

public class Probe {
  private record Answer(int status, byte[] bytes) {}

  private static final Answer INVALID = new Answer(1, new byte[0]);
  private static final Answer INCOMPLETE = new Answer(2, new byte[0]);

  private static Answer decode(Charset charset, byte[] item) {
    var in = ByteBuffer.wrap(item);
    var out = CharBuffer.allocate(16);
    if (charset.newDecoder().decode(in, out, false).isError()) return INVALID;
    return in.hasRemaining() ? INCOMPLETE : new Answer(0, out.flip().toString().getBytes(UTF_8));
  }

  private static Answer encode(Charset charset, byte[] item) {
    var encoder = charset.newEncoder();
    var out = ByteBuffer.allocate(32);
    if (encoder.encode(CharBuffer.wrap(new String(item, UTF_8)), out, true).isError()) return INVALID;
    encoder.flush(out);
    return new Answer(0, Arrays.copyOf(out.array(), out.position()));
  }

  public static void main(String[] words) throws IOException {
    if (words[0].equals("names")) {
      for (Charset charset : Charset.availableCharsets().values()) {
        if (charset.canEncode()) System.out.println(charset + " " + String.join(" ", new TreeSet<>(charset.aliases())));
      }
      return;
    }
    Charset charset = Charset.forName(words[1]);
    var items = ByteBuffer.wrap(System.in.readAllBytes());
    var answers = new ByteArrayOutputStream();
    while (items.hasRemaining()) {
      byte[] item = new byte[items.get()];
      items.get(item);
      Answer answer = words[0].equals("encode") ? encode(charset, item) : decode(charset, item);
      answers.write(answer.status);
      answers.write(answer.bytes.length);
      answers.write(answer.bytes);
    }
    answers.writeTo(System.out);
    System.out.flush();
  }
}
