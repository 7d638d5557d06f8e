//! CPD: Cell pool directory.
//!
//! The index of BDT's cell pools, in CSECT BDTGRCPD of BDTNUC; TVTSCPD in the TVT points to it. Each CELLPOOL
//! initialization statement yields one entry, which gives the pool's name, its cell size and the address of its primary
//! CPB.
//!
//! No layout is declared, because the manual publishes no offsets. It only explains the labels that the formatted dump
//! prints.

area! {
    name: "CPD",
    title: "Cell pool directory",
}
