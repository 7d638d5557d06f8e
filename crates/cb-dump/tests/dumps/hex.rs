use cb_dump::{DumpFile, Format, Options};

use crate::{error, open, ranges, storage};

#[test]
fn bare_hex_is_read_as_people_paste_it() {
    for text in [
        "D3C4C14000FB8D00",
        "d3c4c140 00fb8d00\n",
        "D3 C4 C1 40\r\n00 FB 8D 00",
        "0xD3, 0xC4, 0xC1, 0x40, 0x00, 0xFB, 0x8D, 0x00",
        r"\xd3\xc4\xc1\x40\x00\xfb\x8d\x00",
        "X'D3C4C140' X'00FB8D00'",
        "D3C4C140_00FB8D00 # a comment",
        "D3C4C140\n00FB8D00\n",
    ] {
        assert_eq!(
            (open(text).format(), storage(text)),
            (Format::BareHex, vec!["0=D3C4C14000FB8D00".into()]),
            "{text}"
        );
    }
}

#[test]
fn a_first_word_is_not_taken_for_an_address() {
    let text = "00000000 00000001 00000002 00000003\n00000000 00000005 00000006 00000007\n";
    assert_eq!(storage(text), [format!("0={}", text.replace([' ', '\n'], ""))]);
}

#[test]
fn xxd_and_hexdump_are_read_with_their_repeats() {
    let xxd = "\
$ xxd -a block.bin
00000000: 6162 2063 6420 3132 3334 2035 3637 3820  ab cd 1234 5678 
00000010: 0000 0000 0000 0000 0000 0000 0000 0000  ................
*
00000040: 6162                                     ab
";
    let hexdump = "\
00000000  61 62 20 63 64 20 31 32  33 34 20 35 36 37 38 20  |ab cd 1234 5678 |
00000010  00 00 00 00 00 00 00 00  00 00 00 00 00 00 00 00  |................|
*
00000040  61 62                                             |ab|
00000042
";
    let bytes = format!("61622063642031323334203536373820{}6162", "00".repeat(48));
    for text in [xxd, hexdump] {
        assert_eq!((open(text).format(), storage(text)), (Format::HexDump, vec![format!("0={bytes}")]));
        let moved = DumpFile::from_bytes(text.into(), &Options::default().base(0x1000)).unwrap();
        assert_eq!(ranges(moved.first().storage().unwrap()), [format!("1000={bytes}")]);
    }
    assert_eq!(storage("00000000  61 61 61 61  |aaaa|\n*\n0000000c\n"), [format!("0={}", "61".repeat(12))]);
}

#[test]
fn output_that_is_not_plain_hex_is_refused() {
    assert!(error("00000000: 01100001 01100010  ab\n00000002: 01100011  c\n").starts_with("line 2: its offset"));
    assert_eq!(
        error("00000000: 64636261 68676665  abcdefgh\n"),
        "line 1: its words are little-endian; run xxd without -e"
    );
    assert!(error("0000000 6261 6463 6665 6867\n0000008\n").starts_with("line 1: "));
}
