//! Holding a user's own struct against a block.

/// Checks at compile time that your own `#[repr(C)]` struct matches a block: the place and length of each listed
/// field, and the size of the whole. End the list with `..` if the struct covers only the start of the block.
///
/// The struct is laid over the view's bytes, so it starts with the prefix if the block has one.
///
/// ```
/// # use cb_core::{Addr31, ControlBlock};
/// # #[derive(ControlBlock)]
/// # #[cb(view = Lle, size = 12)]
/// # struct LleMap {
/// #     #[cb(at = 0)] llechn: Addr31,
/// #     #[cb(at = 4)] llecdpt: Addr31,
/// #     #[cb(at = 8)] llecount: u16,
/// #     #[cb(at = 10)] llesysct: u16,
/// # }
/// #[repr(C)]
/// struct LoadListElement {
///     next: u32,
///     module: u32,
///     loads: u16,
///     system_loads: u16,
/// }
///
/// cb_core::assert_layout!(LoadListElement => Lle { next: LLECHN, module: LLECDPT, loads: LLECOUNT });
/// ```
///
/// A difference reads: `LoadListElement.loads is at 0xA (10), but LLECOUNT is at 0x8 (8) of the LLE`.
#[macro_export]
macro_rules! assert_layout {
    ($yours:ty => $block:ty { $($field:ident: $symbol:ident),* $(,)? }) => {
        $crate::assert_layout!($yours => $block { $($field: $symbol,)* .. });
        const _: () = $crate::__private::assert_size::<$block>(
            ::core::stringify!($yours),
            ::core::mem::size_of::<$yours>(),
        );
    };
    ($yours:ty => $block:ty { $($field:ident: $symbol:ident,)* .. }) => {
        const _: () = {$(
            $crate::__private::assert_field(
                ::core::concat!(::core::stringify!($yours), ".", ::core::stringify!($field)),
                ::core::mem::offset_of!($yours, $field),
                $crate::__private::size_of_field(|yours: &$yours| &raw const yours.$field),
                <$block>::$symbol,
            );
        )*};
    };
}
