use std::io::Write;
use std::process::{Command, Stdio};

use cb_core::{CodePage, Text, ValueError};

#[test]
#[cfg_attr(not(all(target_os = "linux", target_env = "gnu")), ignore = "needs glibc's iconv")]
fn every_table_agrees_with_iconv() {
    let bytes: Vec<u8> = (0..=255).collect();
    for page in CodePage::ALL {
        let arguments = ["-f", &format!("IBM{page}"), "-t", "UTF-8"];
        let mut iconv =
            Command::new("iconv").args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        iconv.stdin.take().unwrap().write_all(&bytes).unwrap();
        let expected = String::from_utf8(iconv.wait_with_output().unwrap().stdout).unwrap();
        assert_eq!(bytes.iter().map(|&byte| page.decode(byte)).collect::<String>(), expected, "{page}");
    }
}

#[test]
fn all_bytes_round_trip() {
    for page in CodePage::ALL {
        for byte in 0..=255 {
            assert_eq!(page.encode(page.decode(byte)), Some(byte), "{page}");
        }
        assert_eq!((page.decode(0x15), page.decode(0x25)), ('\u{85}', '\n'));
    }
}

#[test]
fn names_are_read_as_people_write_them() {
    for name in ["37", "037", "IBM-037", "ibm037", "Cp037"] {
        assert_eq!(name.parse(), Ok(CodePage::Cp037));
    }
    for name in ["", "1048", "é1047", "IBM"] {
        assert_eq!(name.parse::<CodePage>(), Err(ValueError::UnknownCodePage));
    }
}

#[test]
fn text_pads_trims_and_refuses() {
    let text = Text::<4>::encode("Ä€", CodePage::Cp1140).unwrap();
    assert_eq!(text.as_bytes(), b"\x63\x9F\x40\x40");
    assert!(text.decode(CodePage::Cp1140) == "Ä€ ");
    assert!(Text::<4>::new(" A").unwrap() != "A");
    assert_eq!(Text::<4>::new("€"), Err(ValueError::Unmappable { character: '€', code_page: CodePage::Cp1047 }));
    assert_eq!(Text::<1>::new("AB"), Err(ValueError::TextTooLong { length: 2, capacity: 1 }));
}

#[test]
fn display_escapes_controls_and_pads() {
    let text = Text::from_bytes([0xC1, 0x27, 0xE0, 0x40]);
    assert_eq!(format!("[{text:9}] [{text:>9}]"), r"[A\x27\\  ] [  A\x27\\]");
}
