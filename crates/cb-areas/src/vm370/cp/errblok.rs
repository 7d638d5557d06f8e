//! ERRBLOK: Error block for building OBR and MDR records.
//!
//! CP uses this block to build outboard (OBR) and miscellaneous data (MDR) error records. DMKIOE creates it and DMKIOF
//! frees it; the manual lists no other module as using it.
//!
//! No fields are declared. The page that maps the block is missing from the copy of the manual used, which mentions it
//! only in the contents and in Appendix E.

area! {
    name: "ERRBLOK",
    title: "Error block for building OBR and MDR records",
}
