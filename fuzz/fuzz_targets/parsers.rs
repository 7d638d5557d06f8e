//! Any text as an address, a block's name, a code page or a path.

#![no_main]

use std::sync::LazyLock;

use cb_dump::areas::CodePage;
use cb_dump::areas::{mvs::sdwa::Sdwa, vs2::tcb::Tcb};
use cb_dump::{ControlBlock, DumpFile, Options, PointerPath, parse_address};

/// Every word of it points back into it.
static FILE: LazyLock<DumpFile> =
    LazyLock::new(|| DumpFile::from_bytes([0, 0, 1, 0].repeat(512), &Options::default()).unwrap());

libfuzzer_sys::fuzz_target!(|text: &str| {
    let address =
        parse_address(text).inspect(|address| assert_eq!(parse_address(&format!("{address:X}")), Ok(*address)));
    let mut said = vec![
        address.err().map(|error| error.to_string()),
        text.parse::<CodePage>().err().map(|error| error.to_string()),
    ];
    for start in [Tcb::info(), Sdwa::info()] {
        let blocks =
            PointerPath::parse(start, text).and_then(|path| path.follow(FILE.first().storage().unwrap(), 0x100));
        said.push(
            blocks
                .inspect(|blocks| assert_eq!(blocks.len(), text.split('.').count() + 1))
                .err()
                .map(|error| error.to_string()),
        );
    }
    assert!(!said.into_iter().flatten().any(|message| message.contains(char::is_control)));
});
