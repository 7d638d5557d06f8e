//! The value of a flag field.

use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::{fmt, ops};

use bitflags::Flag;

use crate::reflect::{Kind, MaskKind, TypeInfo};
use crate::types::{read_unsigned, write_unsigned};
use crate::{Code, FieldType, Masks, Number, ValueError};

/// The value of a field of `N` bytes, 1 to 8, whose bits and codes are named by `M`.
///
/// Bits that have no name survive every operation, and are printed. The type implements [`bitflags::Flags`].
///
/// ```
/// use cb_core::{ControlBlock, Flags};
///
/// #[derive(ControlBlock)]
/// #[cb(view = Request, size = 1)]
/// struct RequestMap {
///     #[cb(at = 0)]
///     #[code(PROGRAM = 0x00, under = 0xE0, "Made for a program.")]
///     #[code(TIMER = 0x60, under = 0xE0, "Made for a timer exit.")]
///     #[bit(WAITING = 0x10, "In a wait.")]
///     #[number(DEPTH = 0x06, "How deeply it is nested.")]
///     state: Flags<State>,
/// }
///
/// let state = Request::ref_from_bytes(&[0x75])?.state();
/// assert!(state.is(State::TIMER) && state.contains(State::WAITING));
/// assert_eq!(state.number(State::DEPTH), 2);
/// assert_eq!(state.to_string(), "TIMER | WAITING | DEPTH=2 | 0x01");
/// # Ok::<(), cb_core::Error>(())
/// ```
pub struct Flags<M, const N: usize = 1> {
    bits: u64,
    masks: PhantomData<fn() -> M>,
}

impl<M, const N: usize> Flags<M, N> {
    const ALL_BITS: u64 = {
        assert!(N >= 1 && N <= 8, "a flag field is 1 to 8 bytes long");
        u64::MAX >> (64 - 8 * N)
    };

    #[inline]
    pub(crate) const fn new(bits: u64) -> Self {
        Self { bits: bits & Self::ALL_BITS, masks: PhantomData }
    }

    /// No bits on.
    #[inline]
    pub const fn empty() -> Self {
        Self::new(0)
    }

    /// The bits, widened. Unlike [`bits`](Self::bits), this works in constants.
    #[inline]
    pub const fn to_u64(self) -> u64 {
        self.bits
    }

    /// Whether no bit is on.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.bits == 0
    }

    /// Whether all the bits of `other` are on.
    #[inline]
    pub const fn contains(self, other: Self) -> bool {
        self.bits & other.bits == other.bits
    }

    /// Whether any bit of `other` is on.
    #[inline]
    pub const fn intersects(self, other: Self) -> bool {
        self.bits & other.bits != 0
    }

    /// The bits that are on in either: `|` for constants.
    #[inline]
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self::new(self.bits | other.bits)
    }

    /// Whether the bits under the code's mask equal its value.
    #[inline]
    pub const fn is(self, code: Code<M>) -> bool {
        self.bits & code.mask() == code.value()
    }

    /// The same bits, with those under the code's mask set to its value.
    #[inline]
    #[must_use]
    pub const fn with_code(self, code: Code<M>) -> Self {
        Self::new(self.bits & !code.mask() | code.value())
    }

    /// The number in the given bits.
    #[inline]
    pub const fn number(self, number: Number<M>) -> u64 {
        (self.bits & number.mask()) >> number.mask().trailing_zeros()
    }

    /// The same bits, with the number set to `value`.
    ///
    /// # Errors
    ///
    /// [`ValueError::OutOfRange`] if it does not fit.
    pub fn with_number(self, number: Number<M>, value: u64) -> Result<Self, ValueError> {
        let shift = number.mask().trailing_zeros();
        ValueError::check_range(value.into(), 0, (number.mask() >> shift).into())?;
        Ok(Self::new(self.bits & !number.mask() | value << shift))
    }
}

impl<M, const N: usize> Flags<M, N>
where
    Width<N>: FlagsRepr,
{
    /// The bits, in the smallest integer that holds the field.
    #[inline]
    pub fn bits(self) -> <Width<N> as FlagsRepr>::Bits {
        Width::<N>::narrow(self.bits)
    }

    /// Takes bits, named or not. Of an integer wider than the field, the top bytes are no part of it.
    #[inline]
    pub fn from_bits_retain(bits: <Width<N> as FlagsRepr>::Bits) -> Self {
        Self::new(bits.into())
    }
}

/// A width in bytes, for [`FlagsRepr`].
pub struct Width<const N: usize>;

/// Chooses the integer type of [`Flags::bits`].
pub trait FlagsRepr {
    /// The smallest integer of this width or more.
    type Bits: bitflags::Bits + Into<u64>;

    #[doc(hidden)]
    fn narrow(bits: u64) -> Self::Bits;
}

macro_rules! flags_repr {
    ($($width:literal: $bits:ty),*) => {$(
        impl FlagsRepr for Width<$width> {
            type Bits = $bits;

            #[inline]
            fn narrow(bits: u64) -> $bits {
                bits as $bits
            }
        }
    )*};
}

flags_repr!(1: u8, 2: u16, 3: u32, 4: u32, 5: u64, 6: u64, 7: u64, 8: u64);

/// The most names that [`bitflags::Flags::FLAGS`] lists; the derive refuses more bits than this on a field.
const MAX_BITS: usize = 128;

impl<M: Masks, const N: usize> Flags<M, N> {
    /// The named bits, then one nameless entry for every bit, which is how bitflags is told to keep them all.
    const TABLE: &'static ([Flag<Self>; MAX_BITS + 1], usize) = &{
        let mut table = [const { Flag::new("", Self::new(u64::MAX)) }; MAX_BITS + 1];
        let (mut index, mut count) = (0, 0);
        while index < M::INFO.masks.len() {
            let mask = &M::INFO.masks[index];
            if matches!(mask.kind, MaskKind::Bit) {
                table[count] = Flag::new(mask.symbol, Self::new(mask.value));
                count += 1;
            }
            index += 1;
        }
        (table, count + 1)
    };
}

impl<M: Masks, const N: usize> bitflags::Flags for Flags<M, N>
where
    Width<N>: FlagsRepr,
{
    const FLAGS: &'static [Flag<Self>] = Self::TABLE.0.split_at(Self::TABLE.1).0;
    type Bits = <Width<N> as FlagsRepr>::Bits;

    fn bits(&self) -> Self::Bits {
        Flags::bits(*self)
    }

    fn from_bits_retain(bits: Self::Bits) -> Self {
        Flags::from_bits_retain(bits)
    }
}

impl<M: Masks, const N: usize> FieldType for Flags<M, N> {
    const INFO: &'static TypeInfo =
        &TypeInfo::new("Flags", Self::ALL_BITS.count_ones() as usize / 8, Kind::Flags(M::INFO));
    type Value<'a> = Self;

    #[inline]
    fn read(bytes: &[u8]) -> Self {
        Self::new(read_unsigned(crate::types::cast::<[u8; N]>(bytes)))
    }

    #[inline]
    fn write(self, bytes: &mut [u8]) {
        write_unsigned(self.bits, bytes);
    }
}

macro_rules! operator {
    ($trait:ident::$method:ident, $assign_trait:ident::$assign:ident, |$a:ident, $b:ident| $bits:expr) => {
        impl<M, const N: usize> ops::$trait for Flags<M, N> {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self.bits, other.bits);
                Self::new($bits)
            }
        }

        impl<M, const N: usize> ops::$assign_trait for Flags<M, N> {
            #[inline]
            fn $assign(&mut self, other: Self) {
                *self = ops::$trait::$method(*self, other);
            }
        }
    };
}

operator!(BitOr::bitor, BitOrAssign::bitor_assign, |a, b| a | b);
operator!(BitAnd::bitand, BitAndAssign::bitand_assign, |a, b| a & b);
operator!(BitXor::bitxor, BitXorAssign::bitxor_assign, |a, b| a ^ b);
operator!(Sub::sub, SubAssign::sub_assign, |a, b| a & !b);

impl<M, const N: usize> ops::Not for Flags<M, N> {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        Self::new(!self.bits)
    }
}

impl<M, const N: usize> From<Code<M>> for Flags<M, N> {
    fn from(code: Code<M>) -> Self {
        Self::empty().with_code(code)
    }
}

// Derives would ask `M`, which has no values, for each of these traits.
impl<M, const N: usize> Clone for Flags<M, N> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<M, const N: usize> Copy for Flags<M, N> {}

impl<M, const N: usize> Default for Flags<M, N> {
    fn default() -> Self {
        Self::empty()
    }
}

impl<M, const N: usize> PartialEq for Flags<M, N> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.bits == other.bits
    }
}

impl<M, const N: usize> Eq for Flags<M, N> {}

impl<M, const N: usize> Hash for Flags<M, N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.bits.hash(state);
    }
}

/// The names that apply, then in hex any bits that they leave unexplained.
impl<M: Masks, const N: usize> fmt::Display for Flags<M, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::format::write_masks(M::INFO, self.bits, N, f)
    }
}

impl<M: Masks, const N: usize> fmt::Debug for Flags<M, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}({self})", M::INFO.name)
    }
}
