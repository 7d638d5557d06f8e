//! One listing, as people save and transfer it.

use cb_dump::Format;
use cb_dump::areas::CodePage;

use crate::listings::{ZOS, zos_storage};
use crate::{error, open, storage};

fn ebcdic(text: &str) -> Vec<u8> {
    text.chars().map(|character| CodePage::Cp037.encode(character).unwrap()).collect()
}

fn described(bytes: &[u8]) -> Vec<u8> {
    [&(bytes.len() as u16 + 4).to_be_bytes(), &[0, 0], bytes].concat()
}

#[test]
fn every_form_gives_the_same_storage() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let each_line = |change: &dyn Fn(&str) -> String| ZOS.lines().map(change).collect::<String>();
    let records: Vec<u8> = ZOS.lines().flat_map(|line| described(&ebcdic(line))).collect();
    let marked = format!("\u{FEFF}{}", &ZOS[ZOS.find("000006F60").unwrap()..]);
    let forms: [(&str, Vec<u8>); 20] = [
        ("CRLF", (ZOS.replace('\n', "\r\n") + "\x1A").into()),
        ("CR", ZOS.replace('\n', "\r").into()),
        ("BOM", marked.clone().into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 unmarked", utf16(ZOS, u16::to_le_bytes)),
        ("lower case", ZOS.to_lowercase().into()),
        ("padded", each_line(&|line| format!("{line:133}\n")).into()),
        ("no carriage control", each_line(&|line| format!("{}\n", &line[1..])).into()),
        ("indented", each_line(&|line| format!("    {}\n", &line[1..])).into()),
        ("double spaced", ZOS.replace('\n', "\n\n").into()),
        ("no-break spaces", ZOS.replace(' ', "\u{A0}").into()),
        ("tabs", ZOS.replace(&format!("F60{}", " ".repeat(39)), "F60\t\t\t\t\t").into()),
        ("colour codes", ZOS.replace("00006F", "\x1B[1;32m00006F\x1B[0m").into()),
        ("not UTF-8", ZOS.bytes().map(|byte| if byte == b'}' { 0xAC } else { byte }).collect()),
        ("EBCDIC with LF", ebcdic(ZOS)),
        ("EBCDIC with NL", ebcdic(&ZOS.replace('\n', "\u{85}"))),
        ("EBCDIC fixed records", ebcdic(&each_line(&|line| format!("{line:133}")))),
        ("EBCDIC variable records", records.clone()),
        ("EBCDIC blocked records", described(&records)),
    ];
    for (name, bytes) in forms {
        println!("{name}");
        assert_eq!(storage(bytes), zos_storage());
    }
}

#[test]
fn an_ebcdic_listing_with_no_line_ends_is_refused_not_taken_for_raw() {
    assert!(error(ebcdic(&ZOS.replace('\n', ""))).contains("lost its line ends"));
}

#[test]
fn a_raw_block_of_ebcdic_text_or_blanks_stays_raw() {
    for bytes in
        [ebcdic("MAINT   ACCT0001122079120000"), ebcdic("ABCD1234"), vec![0x40; 80], vec![0; 80], vec![0xFF; 3]]
    {
        assert_eq!(open(bytes).format(), Format::Raw);
    }
}
