//! Dumps from real systems, which are not in the repository. `CB_SAMPLES` names their folder.

use std::path::PathBuf;

use cb_areas::format::Hex;
use cb_areas::jes2::nhd::{Njh, Njhe};
use cb_areas::sections::nje::{self, Record};
use cb_areas::storage::Stop;
use cb_areas::{ControlBlock, mvs, vs2};
use cb_dump::{AddressSpace, DumpFile, Storage};
use cb_tests::{Stored, table};

fn path(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("CB_SAMPLES").expect("CB_SAMPLES names the samples' folder")).join(name)
}

/// Reads a field through its view's type and its constant.
fn typed(space: &AddressSpace, block: &str, address: u64, symbol: &str) -> Vec<u8> {
    macro_rules! fields {
        ($($name:literal $view:ty: $($symbol:ident)*;)*) => {
            match (block, symbol) {
                $($(($name, stringify!($symbol)) => space.view_at::<$view>(address).unwrap().get(<$view>::$symbol).unwrap().stored(),)*)*
                _ => panic!("add {block} {symbol} to this test"),
            }
        };
    }
    fields! {
        "jes2/NJH" Njh: NJHGJNAM;
        "mvs/LLE" mvs::lle::Lle: LLECDPT LLECHN LLECOUNT LLESYSCT;
        "mvs/RB" mvs::rb::Rb: RBCDE RBFLAGS2 RBGRSAVE RBINLNTH RBINTCOD RBLINK RBOPSW RBRTPSW1 RBSIZE RBSTAB RBXSB;
        "mvs/RTM2WA" mvs::rtm2wa::Rtm2wa: RTM2ADDR RTM2APSW RTM2ASC RTM2CODE RTM2CT RTM2CVT RTM2ER0 RTM2ID RTM2ILC1
            RTM2INC1 RTM2TCBC RTM2VRBC;
        "mvs/SCB" mvs::scb::Scb: SCBCHAIN SCBEXIT SCBOWNRA SCBPARM;
        "mvs/SCVT" mvs::scvt::Scvt: SCVTBR14;
        "vm370/FSTSECT" cb_areas::vm370::cms::fstsect::Fstsect: FSTD FSTDBC FSTFV FSTIC FSTIL FSTM FSTN FSTT FSTYR;
        "vs2/CDE" vs2::cde::Cde: CDCHAIN CDENTPT CDNAME CDRRBP CDXLMJPA;
        "vs2/CVT" vs2::cvt::Cvt: CVTDATE CVTMDL;
        "vs2/DQE" vs2::dqe::Dqe: DQEBLKAD DQELNTH DQEPTR DQFQEPTR;
        "vs2/RB" vs2::rb::Rb: RBCDE RBGRS0 RBGRS15 RBINTCOD RBLINK RBOPSW RBSIZE RBSTAB;
        "vs2/SPQE" vs2::spqe::Spqe: SPDQEAD;
        "vs2/TCB" vs2::tcb::Tcb: TCBBACK TCBCMP TCBDEB TCBECB TCBEXT2 TCBFSA TCBJSCB TCBJSTCB TCBLLS TCBMSS TCBOTC
            TCBPKF TCBPQE TCBRBP TCBSTAB TCBTCT TCBTIO;
        "vs2/XTLST" vs2::xtlst::Xtlst: XTLLNTH XTLMSBAA XTLMSBLA XTLNRFAC;
    }
}

#[test]
#[ignore = "needs CB_SAMPLES"]
fn every_expected_row_is_right_through_the_typed_api() {
    let text = std::fs::read_to_string(path("expected.tsv")).unwrap();
    let rows = table(&text);
    assert!(rows.len() >= 208);
    for row in rows {
        let (file, address) =
            (DumpFile::open(path(row["file"])).unwrap(), cb_dump::parse_address(row["address"]).unwrap());
        assert_eq!(file.warnings(), []);
        let bytes = typed(file.first().storage().unwrap(), row["block"], address, row["symbol"]);
        assert_eq!(Hex(&bytes).to_string(), row["hex"], "{row:?}");
    }
}

#[test]
#[ignore = "needs CB_SAMPLES"]
fn the_request_blocks_of_the_mvs38_task_lead_back_to_it() {
    use vs2::{rb::Rb, tcb::Tcb};
    let file = DumpFile::open(path("mvs38-abend.txt")).unwrap();
    let storage = file.first().storage().unwrap();
    let newest = storage.view_at::<Tcb>(0x9AC9E0).unwrap().follow(Tcb::TCBRBP_LINK).unwrap();
    let mut chain = storage.chain(newest.address(), Rb::RBLINK).until(|address| address == 0x9AC9E0);
    assert_eq!(chain.by_ref().collect::<Vec<_>>(), [0x9CE6E0, 0x9CE5F0, 0x9ACC48]);
    assert_eq!((chain.stop(), file.dumps().len()), (Some(Stop::Condition(0x9AC9E0)), 2));
}

#[test]
#[ignore = "needs CB_SAMPLES"]
fn the_cvt_in_the_hercules_log_has_the_date_that_the_console_shows() {
    use vs2::cvt::Cvt;
    let file = DumpFile::open(path("hercules-display.txt")).unwrap();
    let cvt = file.first().space_holding(0x10F98).unwrap().view_at::<Cvt>(0x10F98).unwrap();
    assert_eq!(cvt.get(Cvt::CVTDATE).unwrap().year_and_day(), Ok((1998, 354)));
}

#[test]
#[ignore = "needs CB_SAMPLES"]
fn both_nje_headers_decode_section_by_section_however_they_are_cut() {
    for (name, job, expected) in [
        ("nje-jes2-job-header.bin", "USER001A", &[("NJH", 0xD4), ("NJH2", 0x34), ("NJHE", 0x0C)][..]),
        ("nje-rscs-job-header.bin", "RSCS0916", &[("NJH", 0xC8)]),
    ] {
        let joined = std::fs::read(path(name)).unwrap();
        assert!(Njh::partial(&joined).get(Njh::NJHGJNAM).unwrap() == job);
        for size in 3..=252 {
            let (segments, mut buffer) = (crate::sections::segments(&joined, size), [0; 512]);
            let (header, _) = nje::join(&segments, &mut buffer).unwrap();
            assert_eq!(header, joined);
            let sections: Vec<_> = nje::sections(header).unwrap().map(Result::unwrap).collect();
            let named = sections
                .iter()
                .map(|section| (Record::JobHeader.view(section).unwrap().info().symbol, section.bytes().len()));
            assert_eq!(named.collect::<Vec<_>>(), expected);
            assert_eq!(sections[0].view::<Njh>().unwrap().has(Njh::NJHGNTYN), expected.len() > 1);
            let pages = sections.last().unwrap().view::<Njhe>().map(|view| view.get(Njhe::NJHEPAGE).unwrap());
            assert_eq!(pages, (expected.len() > 1).then_some(50));
        }
    }
}
