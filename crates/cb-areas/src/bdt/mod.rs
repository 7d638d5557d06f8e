//! Bulk Data Transfer (BDT), for z/OS Version 2 Release 5.
//!
//! The maps are those of *z/OS BDT Diagnosis Reference*. It gives no offsets for the FCT, LCB, CPD and CPB, only the
//! labels that a formatted dump prints, so their modules declare no fields.

pub mod ddb;
pub mod jqe;
pub mod jqx;
pub mod lct;
pub mod lctlu;
pub mod mjd;
pub mod rlt;
pub mod seq;
pub mod sica;
pub mod snbp;
pub mod tvt;
pub mod twa;
pub mod xoid;

pub(crate) static AREAS: &[&crate::catalogue::Area] = &[
    &ddb::AREA,
    &jqe::AREA,
    &jqx::AREA,
    &lct::AREA,
    &lctlu::AREA,
    &mjd::AREA,
    &rlt::AREA,
    &seq::AREA,
    &sica::AREA,
    &snbp::AREA,
    &tvt::AREA,
    &twa::AREA,
    &xoid::AREA,
];
