//! Any bytes as an MDB, an NJE header or NJE segments: the sections lie end to end, and each can be formatted.

#![no_main]

use cb_dump::areas::mvs::mdb::{Mdbg, Mdbscp, Mdbt};
use cb_dump::areas::sections::nje::{self, Record};
use cb_dump::areas::sections::{SectionError, Sections, mdb};

fn walk(bytes: &[u8], mut offset: usize, sections: Result<Sections<'_>, SectionError>) {
    for section in sections.into_iter().flatten().flatten() {
        assert_eq!((section.offset(), section.bytes()), (offset, &bytes[offset..][..section.bytes().len()]));
        offset += section.bytes().len();
        let objects = [
            section.view::<Mdbg>().map(|view| view.to_dyn()),
            section.view::<Mdbscp>().map(|view| view.to_dyn()),
            section.view::<Mdbt>().map(|view| view.to_dyn()),
        ];
        let records =
            [Record::JobHeader, Record::DataSetHeader, Record::JobTrailer].map(|record| record.view(&section));
        for view in objects.into_iter().chain(records).flatten() {
            assert!(view.bytes_present() <= section.bytes().len() && !view.format().to_string().is_empty());
        }
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    walk(bytes, 12, mdb::objects(bytes));
    walk(bytes, 4, nje::sections(bytes));
    if let Ok((header, rest)) = nje::join(bytes, &mut [0; 600]) {
        assert!(header.len() + rest.len() <= bytes.len() && nje::sections(header).is_ok());
        walk(header, 4, nje::sections(header));
    }
});
