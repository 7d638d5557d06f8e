//! CPB: Cell pool control block.
//!
//! Describes one extent of a BDT cell pool: its bounds, its allocation and page release tables, its lock, and counts of
//! cells and extents with their high and low marks. The pool's CPD entry points to the primary CPB, to which a
//! secondary one is chained whenever the pool grows.
//!
//! No layout is declared, because the manual publishes no offsets. It only explains the labels that the formatted dump
//! prints.

area! {
    name: "CPB",
    title: "Cell pool control block",
}
