//! MDB objects, and NJE sections and segments.

use cb_areas::jes2::nhd::{Ndh, Ndhc, Njh, Njh2, Njhe, Njhu};
use cb_areas::mvs::mdb::{Mdbg, Mdbt};
use cb_areas::sections::nje::{self, Record};
use cb_areas::sections::{SectionError, mdb};
use proptest::prelude::*;

fn with_length(rest: &[u8]) -> Vec<u8> {
    [&(rest.len() as u16 + 2).to_be_bytes(), rest].concat()
}

fn an_mdb(objects: &[u8]) -> Vec<u8> {
    with_length(&[b"\0\x01\xD4\xC4\xC2\x40\0\0\0\x01", objects].concat())
}

/// Cuts a joined header into segments with `size` bytes of data each.
pub fn segments(header: &[u8], size: usize) -> Vec<u8> {
    let last = (header.len() - 5) / size;
    let segment = |(index, data): (usize, &[u8])| {
        with_length(&[&[0, index as u8 | if index < last { 0x80 } else { 0 }], data].concat())
    };
    header[4..].chunks(size).enumerate().flat_map(segment).collect()
}

#[test]
fn mdb_objects_may_be_short_or_unknown() {
    let bytes = an_mdb(b"\0\x08\0\x01\0\0\0\x2A\0\x05\0\x63\xFF\0\x0C\0\x04\0\0\0\0\0\0\xC8\xC9");
    let objects: Vec<_> = mdb::objects(&bytes).unwrap().map(Result::unwrap).collect();
    let general = objects[0].view::<Mdbg>().unwrap();
    assert_eq!((general.get(Mdbg::MDBGMID), general.has(Mdbg::MDBGTIMH)), (Ok(42), false));
    assert_eq!((objects[1].kind(), objects[1].offset(), objects[1].view::<Mdbt>().is_none()), ([0, 0x63], 20, true));
    assert_eq!(objects[2].view::<Mdbt>().unwrap().tail(Mdbt::MDBTMSGT).unwrap().as_bytes(), b"\xC8\xC9");
}

#[test]
fn a_bad_length_gives_one_error_and_ends() {
    let errors = |bytes: &[u8]| mdb::objects(bytes).unwrap().map(Result::err).collect::<Vec<_>>();
    assert_eq!(errors(&an_mdb(b"\0\0\0\x01")), [Some(SectionError::TooShort { offset: 12, length: 0, least: 4 })]);
    assert_eq!(errors(&an_mdb(b"\0\x03\0\x01")), [Some(SectionError::TooShort { offset: 12, length: 3, least: 4 })]);
    assert_eq!(errors(&an_mdb(b"\0\x09\0\x01")), [Some(SectionError::Overrun { offset: 12, needed: 9, left: 4 })]);
    let cut = &an_mdb(b"\0\x04\0\x01\0\x04\0\x01")[..16];
    assert_eq!(errors(cut), [None, Some(SectionError::Overrun { offset: 16, needed: 4, left: 0 })]);
    assert!(matches!(mdb::objects(&[0; 12]), Err(SectionError::Block(_))));
    assert_eq!(nje::sections(&[0; 8]).unwrap_err(), SectionError::TooShort { offset: 0, length: 0, least: 4 });
}

#[test]
fn an_nje_header_is_joined_across_a_section() {
    let (bytes, mut buffer) = (crate::fixture("nje-job-header.hex"), [0; 100]);
    assert_eq!(nje::sections(&bytes).unwrap_err(), SectionError::NotJoined);
    let (header, _) = nje::join(&bytes, &mut buffer).unwrap();
    let sections: Vec<_> = nje::sections(header).unwrap().map(Result::unwrap).collect();
    let general = sections[0].view::<Njh>().unwrap();
    assert!(general.get(Njh::NJHGUSID).unwrap() == "OPER");
    // The next section's bytes must not be taken for the fields that this one lacks.
    assert!(!general.has(Njh::NJHGPASS) && sections[0].view::<Njh2>().is_none());
    assert_eq!(sections[1].view::<Njhe>().unwrap().get(Njhe::NJHEPAGE), Ok(50));
    assert!(Record::JobHeader.view(&sections[2]).is_none());
}

#[test]
fn the_modifier_and_the_record_choose_the_map() {
    let header = with_length(b"\0\0\0\x04\x00\x40\0\x04\xC7\x99");
    let sections: Vec<_> = nje::sections(&header).unwrap().map(Result::unwrap).collect();
    assert!(
        sections[0].view::<Ndhc>().is_some()
            && sections[0].view::<Ndh>().is_none()
            && sections[1].view::<Njhu>().is_some()
    );
    assert_eq!(Record::JobTrailer.view(&sections[1]).unwrap().info().symbol, "NJTU");
}

#[test]
fn faulty_segments_are_named() {
    let bytes = segments(&with_length(&[0; 32]), 10);
    let error = |bytes: &[u8], room: usize| nje::join(bytes, &mut vec![0; room]).unwrap_err();
    assert_eq!(error(&bytes[..28], 99), SectionError::Overrun { offset: 28, needed: 4, left: 0 });
    assert_eq!(
        error(&[&bytes[..14], &bytes[28..]].concat(), 99),
        SectionError::Sequence { offset: 14, found: 2, expected: 1 }
    );
    assert_eq!(error(&bytes, 33), SectionError::NoRoom { needed: 34, room: 33 });
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(370), failure_persistence: None, ..Default::default() })]

    #[test]
    fn joining_undoes_cutting(data in proptest::collection::vec(any::<u8>(), 1..1000), size in 8..=252_usize) {
        let header = with_length(&[&[0, 0], &data[..]].concat());
        let (bytes, mut buffer) = ([segments(&header, size), vec![7]].concat(), [0; 1004]);
        prop_assert_eq!(nje::join(&bytes, &mut buffer), Ok((&header[..], &[7][..])));
    }

    #[test]
    fn sections_tile_the_record_or_end_in_an_error(data in proptest::collection::vec(prop_oneof![Just(0), 0..12_u8], 0..60)) {
        let bytes = an_mdb(&data);
        let (good, bad): (Vec<_>, Vec<_>) = mdb::objects(&bytes).unwrap().partition(Result::is_ok);
        let tiled: Vec<u8> = good.into_iter().flatten().flat_map(|section| section.bytes()).copied().collect();
        prop_assert!(data.starts_with(&tiled));
        prop_assert_eq!(bad.len(), usize::from(tiled != data));
    }
}
