// Prints the code pages that its arguments name, as lines of `PAGE KIND CODE UNIT`. The kinds are `reads`, `writes`, and
// `fits` for what a code reads as only under the usual fallback.
using System;
using System.IO;
using System.Linq;
using System.Text;

Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

using var output = new StreamWriter(Console.OpenStandardOutput());
foreach (var page in args.Select(int.Parse))
{
    var strict = Encoding.GetEncoding(page, new EncoderReplacementFallback(""), new DecoderReplacementFallback(""));
    var usual = Encoding.GetEncoding(page);
    void Read(params byte[] code)
    {
        var (kind, text) = ("reads", strict.GetString(code));
        if (text == "") (kind, text) = ("fits", usual.GetString(code));
        if (text.Length == 1) output.WriteLine($"{page} {kind} {Convert.ToHexString(code)} {(int)text[0]}");
    }
    for (var first = 0; first < 256; first++)
    {
        var isLead = usual.GetDecoder().GetCharCount([(byte)first], 0, 1, false) == 0;
        if (!isLead) Read((byte)first);
        for (var second = 0; isLead && second < 256; second++) Read((byte)first, (byte)second);
    }
    for (var unit = 0; unit < 0x10000; unit++)
    {
        var code = strict.GetBytes([(char)unit]);
        if (code.Length > 0) output.WriteLine($"{page} writes {Convert.ToHexString(code)} {unit}");
    }
}
