use cb_dump::{DumpFile, Format, Options, SpaceId, Storage};

use crate::{error, open, warnings};

/// A DR2 record whose page is all `fill`.
pub fn page(asid: i32, address: u64, fill: u8) -> Vec<u8> {
    let mut record = [vec![0; 64], vec![fill; 4096]].concat();
    record[..4].copy_from_slice(b"\xC4\xD9\xF2\x40");
    record[0x0C..0x10].copy_from_slice(&asid.to_be_bytes());
    record[0x14..0x1C].copy_from_slice(&address.to_be_bytes());
    record
}

fn header() -> Vec<u8> {
    let mut record = page(0, 0, 0x40);
    record[4] = 0xC8;
    record[0x48..0x50].copy_from_slice(&0xB361_183F_4800_0000_u64.to_be_bytes());
    record[0x58..0x5D].copy_from_slice(b"\xE3\xC5\x27\xE2\xE3");
    record
}

fn two_bytes(storage: &impl Storage, address: u64) -> Option<[u8; 2]> {
    let mut bytes = [0; 2];
    storage.read_exact(address, &mut bytes).then_some(bytes)
}

#[test]
fn pages_in_any_order_join_up_within_their_address_space() {
    let pages = [
        page(-2, 0, 9),
        header(),
        page(0x32, 0x2000, 2),
        page(1, 0x3000, 3),
        page(1, 0x1000, 7),
        page(0x32, 0x1000, 1),
        page(0x33, 1 << 40, 4),
    ];
    let file = open(pages.concat());
    let dump = file.first();
    assert_eq!((file.format(), dump.title()), (Format::ZosBinary, Some("TE ST")));
    assert_eq!(dump.time().unwrap().to_string(), "2000-01-01T00:00:00.000000Z");
    let own = dump.space(SpaceId::Asid(0x32)).unwrap();
    assert_eq!(own.ranges().collect::<Vec<_>>(), [0x1000..=0x2FFF]);
    assert_eq!(
        (two_bytes(own, 0x1FFF), two_bytes(own, 0x2FFF), two_bytes(own, 0x3FFF)),
        (Some([1, 2]), Some([2, 3]), None)
    );
    assert!(!own.contains(0x3000));
    assert_eq!(dump.space_holding(1 << 40).unwrap().id(), SpaceId::Asid(0x33));
    assert_eq!(dump.space_holding(0x1000).unwrap_err().to_string(), "choose an address space: ASID 0001, ASID 0032");
    assert_eq!(
        dump.space_holding(0).unwrap_err().to_string(),
        "00000000 is not in the dump; the nearest range is 00001000-00001FFF"
    );
}

#[test]
fn dr1_addresses_are_four_bytes() {
    let mut record = page(5, 0x0000_7000_FFFF_FFFF, 6);
    record[2] = 0xF1;
    assert_eq!(two_bytes(open(record).first().storage().unwrap(), 0x7000), Some([6, 6]));
}

#[test]
fn a_second_header_starts_a_second_dump() {
    let file = open([header(), page(1, 0, 1), header(), page(1, 0, 2)].concat());
    let firsts: Vec<_> = file.dumps().iter().map(|dump| two_bytes(dump.storage().unwrap(), 0).unwrap()).collect();
    assert_eq!(firsts, [[1, 1], [2, 2]]);
}

#[test]
fn damage_is_named() {
    let bytes = [header(), page(1, 0, 1), vec![0; 4160], page(1, u64::MAX, 1), page(1, 0x1000, 2)].concat();
    assert_eq!(
        warnings(&open(&bytes[..bytes.len() - 60])),
        [
            "record 3 and 1 more: left out for want of a valid DR1 or DR2 prefix",
            "the dump is truncated: record 5 has 4100 of its 4160 bytes and is left out"
        ]
    );
    assert_eq!(error(&bytes[..5000]), "the dump is truncated: its 5000 bytes hold no whole record of storage");
    assert_eq!(DumpFile::from_bytes(bytes, &Options::default().format(Format::Raw)).unwrap().format(), Format::Raw);
}
