;; The SIMD kernels behind `Bulk`. After a change, run `npm run generate`.
;;
;; Memory holds two windows of 32 KiB: `a` at 0 and `b` at 32768. Each kernel replaces the first
;; `$i` bytes of `a` with its results, 16 at a time from the end. `$i` is a multiple of 16, above 0.
;; Every kernel has a loop of its own, because a call or a branch for each vector would cost more
;; than the arithmetic.
(module
  (memory (export "memory") 1 1)

  (func (export "u8.add") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i8x16.add_sat_u (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "u8.sub") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i8x16.sub_sat_u (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "u8.min") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i8x16.min_u (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "u8.max") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i8x16.max_u (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "u8.absDiff") (param $i i32) (local $a v128) (local $b v128)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (local.set $a (v128.load (local.get $i)))
      (local.set $b (v128.load offset=32768 (local.get $i)))
      (i8x16.sub_sat_u
        (i8x16.max_u (local.get $a) (local.get $b))
        (i8x16.min_u (local.get $a) (local.get $b)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "u8.mul") (param $i i32) (local $a v128) (local $b v128)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (local.set $a (v128.load (local.get $i)))
      (local.set $b (v128.load offset=32768 (local.get $i)))
      ;; Narrowing reads its lanes as signed, so large products are capped first.
      (i8x16.narrow_i16x8_u
        (i16x8.min_u (i16x8.extmul_low_i8x16_u (local.get $a) (local.get $b))
          (i16x8.splat (i32.const 255)))
        (i16x8.min_u (i16x8.extmul_high_i8x16_u (local.get $a) (local.get $b))
          (i16x8.splat (i32.const 255))))
      (v128.store)
      (br_if $next (local.get $i))))

  (func (export "i8.add") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i8x16.add_sat_s (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "i8.sub") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i8x16.sub_sat_s (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "i8.min") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i8x16.min_s (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "i8.max") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i8x16.max_s (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "i8.absDiff") (param $i i32) (local $a v128) (local $b v128)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (local.set $a (v128.load (local.get $i)))
      (local.set $b (v128.load offset=32768 (local.get $i)))
      (i8x16.sub_sat_s
        (i8x16.max_s (local.get $a) (local.get $b))
        (i8x16.min_s (local.get $a) (local.get $b)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "i8.mul") (param $i i32) (local $a v128) (local $b v128)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (local.set $a (v128.load (local.get $i)))
      (local.set $b (v128.load offset=32768 (local.get $i)))
      (i8x16.narrow_i16x8_s
        (i16x8.extmul_low_i8x16_s (local.get $a) (local.get $b))
        (i16x8.extmul_high_i8x16_s (local.get $a) (local.get $b)))
      (v128.store)
      (br_if $next (local.get $i))))

  (func (export "u16.add") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i16x8.add_sat_u (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "u16.sub") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i16x8.sub_sat_u (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "u16.min") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i16x8.min_u (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "u16.max") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i16x8.max_u (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "u16.absDiff") (param $i i32) (local $a v128) (local $b v128)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (local.set $a (v128.load (local.get $i)))
      (local.set $b (v128.load offset=32768 (local.get $i)))
      (i16x8.sub_sat_u
        (i16x8.max_u (local.get $a) (local.get $b))
        (i16x8.min_u (local.get $a) (local.get $b)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "u16.mul") (param $i i32) (local $a v128) (local $b v128)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (local.set $a (v128.load (local.get $i)))
      (local.set $b (v128.load offset=32768 (local.get $i)))
      ;; Narrowing reads its lanes as signed, so large products are capped first.
      (i16x8.narrow_i32x4_u
        (i32x4.min_u (i32x4.extmul_low_i16x8_u (local.get $a) (local.get $b))
          (i32x4.splat (i32.const 65535)))
        (i32x4.min_u (i32x4.extmul_high_i16x8_u (local.get $a) (local.get $b))
          (i32x4.splat (i32.const 65535))))
      (v128.store)
      (br_if $next (local.get $i))))

  (func (export "i16.add") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i16x8.add_sat_s (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "i16.sub") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i16x8.sub_sat_s (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "i16.min") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i16x8.min_s (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "i16.max") (param $i i32)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (i16x8.max_s (v128.load (local.get $i)) (v128.load offset=32768 (local.get $i)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "i16.absDiff") (param $i i32) (local $a v128) (local $b v128)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (local.set $a (v128.load (local.get $i)))
      (local.set $b (v128.load offset=32768 (local.get $i)))
      (i16x8.sub_sat_s
        (i16x8.max_s (local.get $a) (local.get $b))
        (i16x8.min_s (local.get $a) (local.get $b)))
      (v128.store)
      (br_if $next (local.get $i))))
  (func (export "i16.mul") (param $i i32) (local $a v128) (local $b v128)
    (loop $next
      (local.tee $i (i32.sub (local.get $i) (i32.const 16)))
      (local.set $a (v128.load (local.get $i)))
      (local.set $b (v128.load offset=32768 (local.get $i)))
      (i16x8.narrow_i32x4_s
        (i32x4.extmul_low_i16x8_s (local.get $a) (local.get $b))
        (i32x4.extmul_high_i16x8_s (local.get $a) (local.get $b)))
      (v128.store)
      (br_if $next (local.get $i))))
)
