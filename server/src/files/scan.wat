;; Searches a file's bytes sixteen at a time. scan-plain.ts is its twin, and defines what the results mean.
;; The bytes lie at address 0. Each function overwrites the 32 bytes after them.
(module
  (memory (export "memory") 1)

  ;; Fills the last vector with LFs. They are no sign by themselves, and make a last blank a trailing one.
  (func $pad (param $length i32)
    (v128.store (local.get $length) (i8x16.splat (i32.const 0x0a)))
    (v128.store offset=16 (local.get $length) (i8x16.splat (i32.const 0x0a))))

  ;; The signs are sought in two passes, since the vectors of one would not fit in the processor's registers.
  (func (export "survey") (param $length i32) (result i32)
    (call $pad (local.get $length))
    (i32.or (call $surveyWhitespace (local.get $length)) (call $surveyOthers (local.get $length))))

  (func $surveyWhitespace (param $length i32) (result i32)
    (local $at i32) (local $bytes v128) (local $nexts v128) (local $isTab v128) (local $isTabOrLf v128)
    (local $tab v128) (local $lf v128) (local $space v128)
    (local $trailing v128) (local $tabs v128) (local $least v128) (local $inner v128)
    (local.set $tab (i8x16.splat (i32.const 0x09)))
    (local.set $lf (i8x16.splat (i32.const 0x0a)))
    (local.set $space (i8x16.splat (i32.const 0x20)))
    (local.set $least (local.get $space))
    (loop $next
      (local.set $bytes (v128.load (local.get $at)))
      (local.set $nexts (v128.load offset=1 (local.get $at)))
      (local.set $isTab (i8x16.eq (local.get $bytes) (local.get $tab)))
      (local.set $isTabOrLf (v128.or (local.get $isTab) (i8x16.eq (local.get $bytes) (local.get $lf))))
      (local.set $tabs (v128.or (local.get $tabs) (local.get $isTab)))
      ;; A tab or a space, with an LF one byte on.
      (local.set $trailing (v128.or (local.get $trailing)
        (v128.and
          (v128.or (local.get $isTab) (i8x16.eq (local.get $bytes) (local.get $space)))
          (i8x16.eq (local.get $nexts) (local.get $lf)))))
      ;; Neither a tab nor an LF, with a tab one byte on.
      (local.set $inner (v128.or (local.get $inner)
        (v128.andnot (i8x16.eq (local.get $nexts) (local.get $tab)) (local.get $isTabOrLf))))
      ;; A tab or an LF counts as 0xff here.
      (local.set $least (i8x16.min_u (local.get $least) (v128.or (local.get $bytes) (local.get $isTabOrLf))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $at) (local.get $length))))
    (v128.any_true (local.get $trailing))
    (i32.or (i32.shl (v128.any_true (local.get $tabs)) (i32.const 1)))
    (i32.or (i32.shl (v128.any_true (i8x16.lt_u (local.get $least) (local.get $space))) (i32.const 2)))
    (i32.or (i32.shl (v128.any_true (local.get $inner)) (i32.const 4))))

  (func $surveyOthers (param $length i32) (result i32)
    (local $at i32) (local $first v128) (local $second v128) (local $two v128) (local $greater v128)
    (local $greatest v128) (local $angles v128)
    (local.set $two (i8x16.splat (i32.const 0x02)))
    (local.set $greater (i8x16.splat (i32.const 0x3e)))
    (loop $next
      (local.set $first (v128.load (local.get $at)))
      (local.set $second (v128.load offset=16 (local.get $at)))
      (local.set $greatest (i8x16.max_u (local.get $greatest) (i8x16.max_u (local.get $first) (local.get $second))))
      ;; Four bytes that are each `>` once their second bit is set: `<` or `>`.
      (local.set $angles (v128.or (local.get $angles)
        (v128.or
          (i32x4.eq (v128.or (local.get $first) (local.get $two)) (local.get $greater))
          (i32x4.eq (v128.or (local.get $second) (local.get $two)) (local.get $greater)))))
      (local.set $at (i32.add (local.get $at) (i32.const 32)))
      (br_if $next (i32.lt_u (local.get $at) (local.get $length))))
    (i32.shl (v128.any_true (i8x16.ge_u (local.get $greatest) (i8x16.splat (i32.const 0x7f)))) (i32.const 3))
    (i32.or (i32.shl (v128.any_true (local.get $angles)) (i32.const 5))))

  (func (export "findPair") (param $length i32) (param $first i32) (param $second i32) (result i32)
    (local $at i32) (local $firsts v128) (local $seconds v128) (local $hits i32)
    (call $pad (local.get $length))
    (local.set $firsts (i8x16.splat (local.get $first)))
    (local.set $seconds (i8x16.splat (local.get $second)))
    (loop $next
      (local.set $hits (i8x16.bitmask
        (v128.and
          (i8x16.eq (v128.load (local.get $at)) (local.get $firsts))
          (i8x16.eq (v128.load offset=1 (local.get $at)) (local.get $seconds)))))
      (if (local.get $hits)
        (then
          (local.set $at (i32.add (local.get $at) (i32.ctz (local.get $hits))))
          ;; A pair that reaches into the padding is none.
          (return (select (local.get $at) (i32.const -1)
            (i32.lt_u (i32.add (local.get $at) (i32.const 1)) (local.get $length))))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $at) (local.get $length))))
    (i32.const -1))

  (func (export "findTrailingBlank") (param $length i32) (param $at i32) (result i32)
    (local $bytes v128) (local $tab v128) (local $lf v128) (local $space v128) (local $hits i32)
    (call $pad (local.get $length))
    (local.set $tab (i8x16.splat (i32.const 0x09)))
    (local.set $lf (i8x16.splat (i32.const 0x0a)))
    (local.set $space (i8x16.splat (i32.const 0x20)))
    (loop $next
      (local.set $bytes (v128.load (local.get $at)))
      (local.set $hits (i8x16.bitmask
        (v128.and
          (v128.or (i8x16.eq (local.get $bytes) (local.get $tab)) (i8x16.eq (local.get $bytes) (local.get $space)))
          (i8x16.eq (v128.load offset=1 (local.get $at)) (local.get $lf)))))
      (if (local.get $hits) (then (return (i32.add (local.get $at) (i32.ctz (local.get $hits))))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $at) (local.get $length))))
    (i32.const -1))

  (func (export "findHighByte") (param $length i32) (param $at i32) (result i32)
    (local $hits i32)
    (call $pad (local.get $length))
    (loop $next
      (local.set $hits (i8x16.bitmask (v128.load (local.get $at))))
      (if (local.get $hits) (then (return (i32.add (local.get $at) (i32.ctz (local.get $hits))))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $at) (local.get $length))))
    (i32.const -1)))
