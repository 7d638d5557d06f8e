//! Symbols that the manuals' text has wrong in one printing or both, held to their right spellings and places.

use cb_areas::jes2::jqe::Jqe;
use cb_areas::mvs::lda::{Lda, Ldaflgs};
use cb_areas::mvs::psa::Psa;
use cb_areas::vm370::cp::vmblok::Vmblok;
use cb_areas::{ControlBlock, U24};

#[test]
fn misread_names_have_their_true_spellings() {
    assert_eq!((Lda::LDAASCB.offset(), Lda::LDASZL.offset(), Lda::LDASMFEL.offset()), (0xB8, 0x18, 0x100));
    assert_eq!(Ldaflgs::LDADEFER.bits(), 0x80);
    assert_eq!(Psa::FLCPERCD.offset(), 0x96);
    assert_eq!((Vmblok::VMQBPNT.offset(), Vmblok::VMPNT.offset(), Vmblok::VMDVSTRT.offset()), (4, 8, 0x20));
}

#[test]
fn types_follow_what_a_field_holds() {
    let index: U24 = Jqe::zeroed().jqenexti();
    assert_eq!(index, 0);
    assert_eq!(cb_areas::jes2::jct::Jct::JCTTOKEN.len(), 80);
}
