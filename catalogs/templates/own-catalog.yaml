# A template for one series of your own. Copy it to the folder that `linearguide catalog` names, and replace
# every figure: these belong to no real guide. docs/reference/catalog-format.md explains all fields.
# `linearguide catalog` then reports any mistake by line and field.
format: 1
vendor: Example
series: EX
edition: Example catalog 2026
rolling_element: ball  # or roller
rating_basis_km: 50  # or 100; the vendor says for which travel it rates C
units: {force: kN, moment: N*m}  # lengths are in mm and masses in kg

# Optional. Without order_codes, the codes are spelled in a plain way that is marked as not the vendor's.
options:
  preload:
    label: Preload
    default: Z0
    choices:
      Z0: {text: no preload, preload: 0}
      Z1: {text: light preload, preload: 0.02}
order_codes:
  set: "{model}-{blocks}-{length}-{preload}[-{rails}]"
  block: "{model}-{preload}"
  rail: "{rail}-{length}"

rails:
  - model: EX20
    size: 20
    width: 20
    height: 17
    pitch: 60
    end_distance: 20
    hole_diameter: 6
    counterbore_diameter: 9.5
    counterbore_depth: 8.5
    mass_per_metre: 2.25
    max_length: 4000

blocks:
  - model: EX20F
    rail: EX20
    form: flanged  # or square
    height: 30
    width: 63
    length: 76.5
    body_length: 52
    clearance: 4.5
    side_offset: 21.5
    hole_spacing_across: 53
    hole_spacing_along: 40
    thread: M6
    thread_depth: 10
    dynamic_rating: 20.5
    static_rating: 32
    roll_moment: 320
    pitch_moment: 260
    yaw_moment: 260
    mass: 0.42
  - model: EX20SL
    rail: EX20
    form: square
    height: 30
    width: 44
    length: 92.5
    body_length: 68
    clearance: 4.5
    side_offset: 12
    hole_spacing_across: 32
    hole_spacing_along: 50
    thread: M5
    thread_depth: 6
    dynamic_rating: 25
    static_rating: 42.5
    roll_moment: 425
    pitch_moment: 450
    yaw_moment: 450
    mass: 0.4
