//! Blocks that are written as hex from the manuals.

use cb_areas::ControlBlock;
use cb_areas::bdt::tvt::Tvt;
use cb_areas::mvs::lgvt::{Lgveflgs, Lgvt};

use crate::fixture;

#[test]
fn the_tvt_that_the_bdt_manual_prints() {
    let bytes = fixture("tvt.hex");
    let tvt = Tvt::partial(&bytes);
    tvt.check_eye_catcher().unwrap();
    assert!(tvt.get(Tvt::TVTVERS).unwrap() == "1000");
    assert_eq!(tvt.get(Tvt::TVTLNGTH), Ok(0x538));
    assert_eq!(tvt.get(Tvt::TVTINDAT).unwrap().year_and_day(), Ok((1985, 211)));
    assert_eq!(tvt.get(Tvt::TVTINTIM).unwrap().value(), Ok(7_49_13_25));
    assert_eq!(tvt.get(Tvt::TVTXDPL).unwrap().address(), 0x19_D064);
    assert!(!tvt.has(Tvt::TVTAWAIT));
}

#[test]
fn an_lgvt_and_its_entries() {
    let bytes = fixture("lgvt.hex");
    assert_eq!(Lgvt::ref_from_prefix(&bytes).unwrap().lgvsize(), 60);
    let entries = Lgvt::partial(&bytes).tail(Lgvt::LGVENTRS).unwrap();
    let (used, free) = (entries.get(0).unwrap(), entries.get(1).unwrap());
    assert_eq!(used.lgveflgs().to_string(), "LGVEUSE | LGVENCVT | 0x01");
    assert_eq!((used.lgvelgep().address(), used.lgveascb().address()), (0x0234_5678, 0xFB_8D00));
    assert_eq!((free.lgveflgs().contains(Lgveflgs::LGVEUSE), free.lgvelgid(), entries.len()), (false, 1, 2));
}
