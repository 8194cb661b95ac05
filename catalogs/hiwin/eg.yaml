# HIWIN EG series. Figures from HIWIN's linear guideway catalog G99TE20-1808, pages 55 to 57,
# model-transcribed.
format: 1
vendor: HIWIN
series: EG
edition: HIWIN G99TE20-1808
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m}
note: >-
  The source has neither the block lengths with ZZ, DD, KK or E2 nor the threads of rails bolted from below.
  It gives no least end distance for this series.
load_rule: {smaller_share: 1}
ours:
  flange_thickness: "Our reading of column T1, made without the drawing."
  nipple_length: "Our reading of column G, made without the drawing."
  order_marks: "The source has E for a special rail. We write it for end distances that are not standard."
  options: "The source gives the codes E2 and RC without a description. Their labels are ours, as is the
    caution that E2 lengthens the block."
options:
  preload:
    label: Preload
    default: Z0
    choices:
      Z0: {text: "preload 0 to 0.02 C", preload: 0}
      ZA: {text: "preload 0.03 to 0.05 C", preload: 0.05}
      ZB: {text: "preload 0.06 to 0.08 C", preload: 0.08}
  accuracy:
    label: Accuracy
    default: C
    choices:
      C: {text: class C}
      H: {text: class H}
      P: {text: class P}
      SP: {text: class SP}
      UP: {text: class UP}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: standard seals}
      ZZ: {text: seal option ZZ, lengthens_block: true}
      DD: {text: seal option DD, lengthens_block: true}
      KK: {text: seal option KK, lengthens_block: true}
  mounting:
    label: Rail mounting
    default: top
    choices: {top: {code: R, text: bolted from above}, bottom: {code: T, text: bolted from below}}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: without option E2}
      E2: {text: option E2, lengthens_block: true}
  cap:
    label: Hole caps
    default: standard
    choices: {standard: {code: "", text: without option RC}, RC: {text: option RC}}
restrictions:
  - {when: {sold_as: [block, rail]}, allow: {preload: [Z0, ZA], accuracy: [C, H, P]}}
order_codes:
  set: "{model}{blocks}{mounting}{length}{special_ends}{preload}{accuracy}{rails}[+{seal/lubricator/cap}]"
  block: "{model}{preload}{accuracy}[+{seal/lubricator}]"
  rail: "{rail}{mounting}{length}{special_ends}{accuracy}[+{cap}]"
order_marks: {special_ends: E}
rails:
  - {model: EGR15, size: 15, width: 15, height: 12.5, pitch: 60, end_distance: 20, max_end_distance: 30,
     hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 4.5, bolt: M3x16, mass_per_metre: 1.25,
     max_length: 4000}
  - {model: EGR20, size: 20, width: 20, height: 15.5, pitch: 60, end_distance: 20, max_end_distance: 30,
     hole_diameter: 6, counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x16, mass_per_metre: 2.08,
     max_length: 4000}
  - {model: EGR25, size: 25, width: 23, height: 18, pitch: 60, end_distance: 20, max_end_distance: 30,
     hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x20, mass_per_metre: 2.67,
     max_length: 4000}
  - {model: EGR30, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, max_end_distance: 40,
     hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x25, mass_per_metre: 4.35,
     max_length: 4000}
  - {model: EGR35, size: 35, width: 34, height: 27.5, pitch: 80, end_distance: 20, max_end_distance: 40,
     hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x25, mass_per_metre: 6.14,
     max_length: 4000}
blocks:
  - {model: EGH15SA, rail: EGR15, form: square, height: 24, width: 34, length: 40.1, body_length: 23.1,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 6,
     nipple_length: 5.7, dynamic_rating: 5350, static_rating: 9400, roll_moment: 80, pitch_moment: 40,
     yaw_moment: 40, mass: 0.09}
  - {model: EGH15CA, rail: EGR15, form: square, height: 24, width: 34, length: 56.8, body_length: 39.8,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 6, nipple_length: 5.7, dynamic_rating: 7830, static_rating: 16190, roll_moment: 130,
     pitch_moment: 100, yaw_moment: 100, mass: 0.15}
  - {model: EGH20SA, rail: EGR20, form: square, height: 28, width: 42, length: 50, body_length: 29,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 7, nipple_length: 12,
     dynamic_rating: 7230, static_rating: 12740, roll_moment: 130, pitch_moment: 60, yaw_moment: 60,
     mass: 0.15}
  - {model: EGH20CA, rail: EGR20, form: square, height: 28, width: 42, length: 69.1, body_length: 48.1,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 7, nipple_length: 12, dynamic_rating: 10310, static_rating: 21130, roll_moment: 220,
     pitch_moment: 160, yaw_moment: 160, mass: 0.24}
  - {model: EGH25SA, rail: EGR25, form: square, height: 33, width: 48, length: 59.1, body_length: 35.5,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 9, nipple_length: 12,
     dynamic_rating: 11400, static_rating: 19500, roll_moment: 230, pitch_moment: 120, yaw_moment: 120,
     mass: 0.25}
  - {model: EGH25CA, rail: EGR25, form: square, height: 33, width: 48, length: 82.6, body_length: 59,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, nipple_length: 12, dynamic_rating: 16270, static_rating: 32400, roll_moment: 380,
     pitch_moment: 320, yaw_moment: 320, mass: 0.41}
  - {model: EGH30SA, rail: EGR30, form: square, height: 42, width: 60, length: 69.5, body_length: 41.5,
     clearance: 10, side_offset: 16, hole_spacing_across: 40, thread: M8, thread_depth: 12, nipple_length: 12,
     dynamic_rating: 16420, static_rating: 28100, roll_moment: 400, pitch_moment: 210, yaw_moment: 210,
     mass: 0.45}
  - {model: EGH30CA, rail: EGR30, form: square, height: 42, width: 60, length: 98.1, body_length: 70.1,
     clearance: 10, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 23700, static_rating: 47460, roll_moment: 680,
     pitch_moment: 550, yaw_moment: 550, mass: 0.76}
  - {model: EGH35SA, rail: EGR35, form: square, height: 48, width: 70, length: 75, body_length: 45,
     clearance: 11, side_offset: 18, hole_spacing_across: 50, thread: M8, thread_depth: 12, nipple_length: 12,
     dynamic_rating: 22660, static_rating: 37380, roll_moment: 560, pitch_moment: 310, yaw_moment: 310,
     mass: 0.66}
  - {model: EGH35CA, rail: EGR35, form: square, height: 48, width: 70, length: 108, body_length: 78,
     clearance: 11, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 33350, static_rating: 64840, roll_moment: 980,
     pitch_moment: 690, yaw_moment: 690, mass: 1.13}
  - {model: EGW15SA, rail: EGR15, form: flanged, height: 24, width: 52, length: 40.1, body_length: 23.1,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, thread: M5, flange_thickness: 7,
     nipple_length: 5.7, dynamic_rating: 5350, static_rating: 9400, roll_moment: 80, pitch_moment: 40,
     yaw_moment: 40, mass: 0.12}
  - {model: EGW15CA, rail: EGR15, form: flanged, height: 24, width: 52, length: 56.8, body_length: 39.8,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, thread: M5,
     flange_thickness: 7, nipple_length: 5.7, dynamic_rating: 7830, static_rating: 16190, roll_moment: 130,
     pitch_moment: 100, yaw_moment: 100, mass: 0.21}
  - {model: EGW20SA, rail: EGR20, form: flanged, height: 28, width: 59, length: 50, body_length: 29,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, thread: M6, flange_thickness: 9,
     nipple_length: 12, dynamic_rating: 7230, static_rating: 12740, roll_moment: 130, pitch_moment: 60,
     yaw_moment: 60, mass: 0.19}
  - {model: EGW20CA, rail: EGR20, form: flanged, height: 28, width: 59, length: 69.1, body_length: 48.1,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, thread: M6,
     flange_thickness: 9, nipple_length: 12, dynamic_rating: 10310, static_rating: 21130, roll_moment: 220,
     pitch_moment: 160, yaw_moment: 160, mass: 0.32}
  - {model: EGW25SA, rail: EGR25, form: flanged, height: 33, width: 73, length: 59.1, body_length: 35.5,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, thread: M8, flange_thickness: 10,
     nipple_length: 12, dynamic_rating: 11400, static_rating: 19500, roll_moment: 230, pitch_moment: 120,
     yaw_moment: 120, mass: 0.35}
  - {model: EGW25CA, rail: EGR25, form: flanged, height: 33, width: 73, length: 82.6, body_length: 59,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, thread: M8,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 16270, static_rating: 32400, roll_moment: 380,
     pitch_moment: 320, yaw_moment: 320, mass: 0.59}
  - {model: EGW30SA, rail: EGR30, form: flanged, height: 42, width: 90, length: 69.5, body_length: 41.5,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, thread: M10, flange_thickness: 10,
     nipple_length: 12, dynamic_rating: 16420, static_rating: 28100, roll_moment: 400, pitch_moment: 210,
     yaw_moment: 210, mass: 0.62}
  - {model: EGW30CA, rail: EGR30, form: flanged, height: 42, width: 90, length: 98.1, body_length: 70.1,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, thread: M10,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 23700, static_rating: 47460, roll_moment: 680,
     pitch_moment: 550, yaw_moment: 550, mass: 1.04}
  - {model: EGW35SA, rail: EGR35, form: flanged, height: 48, width: 100, length: 75, body_length: 45,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, thread: M10, flange_thickness: 13,
     nipple_length: 12, dynamic_rating: 22660, static_rating: 37380, roll_moment: 560, pitch_moment: 310,
     yaw_moment: 310, mass: 0.84}
  - {model: EGW35CA, rail: EGR35, form: flanged, height: 48, width: 100, length: 108, body_length: 78,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, thread: M10,
     flange_thickness: 13, nipple_length: 12, dynamic_rating: 33350, static_rating: 64840, roll_moment: 980,
     pitch_moment: 690, yaw_moment: 690, mass: 1.45}
  - {model: EGW15SB, rail: EGR15, form: flanged, height: 24, width: 52, length: 40.1, body_length: 23.1,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, through_hole: 4.5, flange_thickness: 7,
     nipple_length: 5.7, dynamic_rating: 5350, static_rating: 9400, roll_moment: 80, pitch_moment: 40,
     yaw_moment: 40, mass: 0.12}
  - {model: EGW15CB, rail: EGR15, form: flanged, height: 24, width: 52, length: 56.8, body_length: 39.8,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, through_hole: 4.5,
     flange_thickness: 7, nipple_length: 5.7, dynamic_rating: 7830, static_rating: 16190, roll_moment: 130,
     pitch_moment: 100, yaw_moment: 100, mass: 0.21}
  - {model: EGW20SB, rail: EGR20, form: flanged, height: 28, width: 59, length: 50, body_length: 29,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, through_hole: 5.5, flange_thickness: 9,
     nipple_length: 12, dynamic_rating: 7230, static_rating: 12740, roll_moment: 130, pitch_moment: 60,
     yaw_moment: 60, mass: 0.19}
  - {model: EGW20CB, rail: EGR20, form: flanged, height: 28, width: 59, length: 69.1, body_length: 48.1,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, through_hole: 5.5,
     flange_thickness: 9, nipple_length: 12, dynamic_rating: 10310, static_rating: 21130, roll_moment: 220,
     pitch_moment: 160, yaw_moment: 160, mass: 0.32}
  - {model: EGW25SB, rail: EGR25, form: flanged, height: 33, width: 73, length: 59.1, body_length: 35.5,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, through_hole: 7, flange_thickness: 10,
     nipple_length: 12, dynamic_rating: 11400, static_rating: 19500, roll_moment: 230, pitch_moment: 120,
     yaw_moment: 120, mass: 0.35}
  - {model: EGW25CB, rail: EGR25, form: flanged, height: 33, width: 73, length: 82.6, body_length: 59,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, through_hole: 7,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 16270, static_rating: 32400, roll_moment: 380,
     pitch_moment: 320, yaw_moment: 320, mass: 0.59}
  - {model: EGW30SB, rail: EGR30, form: flanged, height: 42, width: 90, length: 69.5, body_length: 41.5,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, through_hole: 9, flange_thickness: 10,
     nipple_length: 12, dynamic_rating: 16420, static_rating: 28100, roll_moment: 400, pitch_moment: 210,
     yaw_moment: 210, mass: 0.62}
  - {model: EGW30CB, rail: EGR30, form: flanged, height: 42, width: 90, length: 98.1, body_length: 70.1,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, through_hole: 9,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 23700, static_rating: 47460, roll_moment: 680,
     pitch_moment: 550, yaw_moment: 550, mass: 1.04}
  - {model: EGW35SB, rail: EGR35, form: flanged, height: 48, width: 100, length: 75, body_length: 45,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, through_hole: 9, flange_thickness: 13,
     nipple_length: 12, dynamic_rating: 22660, static_rating: 37380, roll_moment: 560, pitch_moment: 310,
     yaw_moment: 310, mass: 0.84}
  - {model: EGW35CB, rail: EGR35, form: flanged, height: 48, width: 100, length: 108, body_length: 78,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, through_hole: 9,
     flange_thickness: 13, nipple_length: 12, dynamic_rating: 33350, static_rating: 64840, roll_moment: 980,
     pitch_moment: 690, yaw_moment: 690, mass: 1.45}
