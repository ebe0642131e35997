function words(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

/** The stable methods of today's library, by kind of receiver. Names of three words or more, which nobody picks by chance, are left out. */
export const TODAYS_METHODS = {
  integer:
    words(`abs abs_diff checked_abs checked_add checked_div checked_ilog checked_ilog10 checked_ilog2 checked_isqrt
    checked_mul checked_neg checked_pow checked_rem checked_shl checked_shr checked_sub clamp count_ones
    count_zeros div_ceil div_euclid ilog ilog10 ilog2 is_negative is_positive isqrt leading_ones
    leading_zeros max midpoint min pow rem_euclid reverse_bits rotate_left rotate_right saturating_abs
    saturating_add saturating_div saturating_mul saturating_neg saturating_pow saturating_sub signum
    swap_bytes to_be to_le trailing_ones trailing_zeros unsigned_abs wrapping_abs wrapping_add wrapping_div
    wrapping_mul wrapping_neg wrapping_pow wrapping_rem wrapping_shl wrapping_shr wrapping_sub`),
  float: words(`abs abs_sub acos acosh asin asinh atan atan2 atanh cbrt ceil clamp classify copysign cos cosh div_euclid
    exp exp2 exp_m1 floor fract hypot is_finite is_infinite is_nan is_normal is_subnormal ln ln_1p log log10
    log2 max midpoint min mul_add next_down next_up powf powi recip rem_euclid round signum sin sin_cos sinh
    sqrt tan tanh to_bits to_degrees to_radians total_cmp trunc`),
  char: words(`encode_utf16 encode_utf8 escape_debug escape_default escape_unicode is_alphabetic is_alphanumeric
    is_ascii is_control is_digit is_lowercase is_numeric is_uppercase is_whitespace len_utf16 len_utf8
    to_digit to_lowercase to_uppercase`),
  text: words(`bytes capacity char_indices chars clear contains drain encode_utf16 ends_with escape_debug
    escape_default escape_unicode find get get_mut get_unchecked insert insert_str into_bytes into_string
    is_ascii is_empty leak len lines lines_any match_indices matches parse pop push push_str remove repeat
    replace replace_range replacen reserve reserve_exact retain rfind rmatch_indices rmatches rsplit
    rsplit_once rsplit_terminator rsplitn shrink_to slice_unchecked split split_at split_inclusive split_off
    split_once split_terminator split_whitespace splitn starts_with strip_prefix strip_suffix to_lowercase
    to_uppercase trim trim_ascii trim_end trim_left trim_matches trim_right trim_start truncate try_reserve`),
  sequence: words(`append array_windows assume_init binary_search capacity chunk_by chunks chunks_exact chunks_mut clear
    concat connect contains copy_within dedup dedup_by drain element_offset ends_with escape_ascii
    extract_if fill fill_with first first_chunk first_mut get get_mut get_unchecked insert insert_mut
    into_flattened into_vec is_ascii is_empty is_sorted iter iter_mut join last last_chunk last_mut leak len
    partition_point pop pop_if push push_mut rchunks rchunks_exact rchunks_mut remove repeat reserve
    reserve_exact resize resize_with retain retain_mut reverse rotate_left rotate_right rsplit rsplit_mut
    rsplitn rsplitn_mut set_len shrink_to sort sort_by sort_unstable splice split split_at split_first
    split_inclusive split_last split_mut split_off splitn splitn_mut starts_with strip_prefix strip_suffix
    swap swap_remove to_vec trim_ascii truncate try_reserve utf8_chunks windows`),
  option: words(`and and_then cloned copied err expect expect_err filter flatten insert inspect inspect_err is_err
    is_none is_ok is_some iter iter_mut map map_err map_or ok ok_or or or_else replace take take_if
    transpose unwrap unwrap_err unwrap_or unwrap_unchecked unzip xor zip`),
  iterator:
    words(`all any by_ref chain cloned cmp collect copied count cycle enumerate eq filter filter_map find find_map
    flat_map flatten fold for_each fuse ge gt inspect is_sorted last le lt map map_while max max_by min
    min_by ne next nth partial_cmp partition peekable position product reduce rev rposition scan size_hint
    skip skip_while step_by sum take take_while try_fold unzip zip`),
  any: words(`clone_from into into_iter to_owned to_string`),
} as const;
