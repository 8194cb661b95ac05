# HIWIN HG series. Figures from HIWIN's linear guideway catalog G99TE20-1808, pages 36 to 40,
# model-transcribed.
format: 1
vendor: HIWIN
series: HG
edition: HIWIN G99TE20-1808
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m}
note: >-
  Ratings differ between editions: HGH25CA has C = 34.9 kN in this one and 26.48 kN in another. The source has
  neither the block lengths with ZZ, DD, KK or E2 nor the threads of rails bolted from below.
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
      ZA: {text: "preload 0.05 to 0.07 C", preload: 0.07}
      ZB: {text: "preload 0.10 to 0.12 C", preload: 0.12}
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
  - {model: HGR15, size: 15, width: 15, height: 15, pitch: 60, end_distance: 20, min_end_distance: 6,
     max_end_distance: 30, hole_diameter: 4.5, counterbore_diameter: 7.5, counterbore_depth: 5.3, bolt: M4x16,
     mass_per_metre: 1.45, max_length: 4000}
  - {model: HGR20, size: 20, width: 20, height: 17.5, pitch: 60, end_distance: 20, min_end_distance: 7,
     max_end_distance: 30, hole_diameter: 6, counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x16,
     mass_per_metre: 2.21, max_length: 4000}
  - {model: HGR25, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, min_end_distance: 8,
     max_end_distance: 30, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x20,
     mass_per_metre: 3.21, max_length: 4000}
  - {model: HGR30, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, min_end_distance: 9,
     max_end_distance: 40, hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x25,
     mass_per_metre: 4.47, max_length: 4000}
  - {model: HGR35, size: 35, width: 34, height: 29, pitch: 80, end_distance: 20, min_end_distance: 9,
     max_end_distance: 40, hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x25,
     mass_per_metre: 6.30, max_length: 4000}
  - {model: HGR45, size: 45, width: 45, height: 38, pitch: 105, end_distance: 22.5, min_end_distance: 12,
     max_end_distance: 52.5, hole_diameter: 14, counterbore_diameter: 20, counterbore_depth: 17, bolt: M12x35,
     mass_per_metre: 10.41, max_length: 4000}
  - {model: HGR55, size: 55, width: 53, height: 44, pitch: 120, end_distance: 30, min_end_distance: 14,
     max_end_distance: 60, hole_diameter: 16, counterbore_diameter: 23, counterbore_depth: 20, bolt: M14x45,
     mass_per_metre: 15.08, max_length: 4000}
  - {model: HGR65, size: 65, width: 63, height: 53, pitch: 150, end_distance: 35, min_end_distance: 15,
     max_end_distance: 75, hole_diameter: 18, counterbore_diameter: 26, counterbore_depth: 22, bolt: M16x50,
     mass_per_metre: 21.18, max_length: 4000}
blocks:
  - {model: HGH15CA, rail: HGR15, form: square, height: 28, width: 34, length: 61.4, body_length: 39.4,
     clearance: 4.3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, nipple_length: 5.3, dynamic_rating: 14700, static_rating: 23470, roll_moment: 120,
     pitch_moment: 100, yaw_moment: 100, mass: 0.18}
  - {model: HGH20CA, rail: HGR20, form: square, height: 30, width: 44, length: 77.5, body_length: 50.5,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 27100, static_rating: 36680, roll_moment: 270,
     pitch_moment: 200, yaw_moment: 200, mass: 0.30}
  - {model: HGH20HA, rail: HGR20, form: square, height: 30, width: 44, length: 92.2, body_length: 65.2,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 32700, static_rating: 47960, roll_moment: 350,
     pitch_moment: 350, yaw_moment: 350, mass: 0.39}
  - {model: HGH25CA, rail: HGR25, form: square, height: 40, width: 48, length: 84, body_length: 58,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 34900, static_rating: 52820, roll_moment: 420,
     pitch_moment: 330, yaw_moment: 330, mass: 0.51}
  - {model: HGH25HA, rail: HGR25, form: square, height: 40, width: 48, length: 104.6, body_length: 78.6,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 42200, static_rating: 69070, roll_moment: 560,
     pitch_moment: 570, yaw_moment: 570, mass: 0.69}
  - {model: HGH30CA, rail: HGR30, form: square, height: 45, width: 60, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 48500, static_rating: 71870, roll_moment: 660,
     pitch_moment: 530, yaw_moment: 530, mass: 0.88}
  - {model: HGH30HA, rail: HGR30, form: square, height: 45, width: 60, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 58600, static_rating: 93990, roll_moment: 880,
     pitch_moment: 920, yaw_moment: 920, mass: 1.16}
  - {model: HGH35CA, rail: HGR35, form: square, height: 55, width: 70, length: 112.4, body_length: 80,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 64600, static_rating: 93880, roll_moment: 1160,
     pitch_moment: 810, yaw_moment: 810, mass: 1.45}
  - {model: HGH35HA, rail: HGR35, form: square, height: 55, width: 70, length: 138.2, body_length: 105.8,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 77900, static_rating: 122770, roll_moment: 1540,
     pitch_moment: 1400, yaw_moment: 1400, mass: 1.92}
  - {model: HGH45CA, rail: HGR45, form: square, height: 70, width: 86, length: 139.4, body_length: 97,
     clearance: 9.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 103800, static_rating: 146710, roll_moment: 1980,
     pitch_moment: 1550, yaw_moment: 1550, mass: 2.73}
  - {model: HGH45HA, rail: HGR45, form: square, height: 70, width: 86, length: 171.2, body_length: 128.8,
     clearance: 9.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 125300, static_rating: 191850, roll_moment: 2630,
     pitch_moment: 2680, yaw_moment: 2680, mass: 3.61}
  - {model: HGH55CA, rail: HGR55, form: square, height: 80, width: 100, length: 166.7, body_length: 117.7,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple_length: 12.9, dynamic_rating: 153200, static_rating: 211230, roll_moment: 3690,
     pitch_moment: 2640, yaw_moment: 2640, mass: 4.17}
  - {model: HGH55HA, rail: HGR55, form: square, height: 80, width: 100, length: 204.8, body_length: 155.8,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple_length: 12.9, dynamic_rating: 184900, static_rating: 276230, roll_moment: 4880,
     pitch_moment: 4570, yaw_moment: 4570, mass: 5.49}
  - {model: HGH65CA, rail: HGR65, form: square, height: 90, width: 126, length: 200.2, body_length: 144.2,
     clearance: 15, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, nipple_length: 12.9, dynamic_rating: 213200, static_rating: 287480, roll_moment: 6650,
     pitch_moment: 4270, yaw_moment: 4270, mass: 7.00}
  - {model: HGH65HA, rail: HGR65, form: square, height: 90, width: 126, length: 259.6, body_length: 203.6,
     clearance: 15, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120, thread: M16,
     thread_depth: 20, nipple_length: 12.9, dynamic_rating: 277800, static_rating: 420170, roll_moment: 9380,
     pitch_moment: 7380, yaw_moment: 7380, mass: 9.82}
  - {model: HGL15CA, rail: HGR15, form: square, height: 24, width: 34, length: 61.4, body_length: 39.4,
     clearance: 4.3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 4, nipple_length: 5.3, dynamic_rating: 14700, static_rating: 23470, roll_moment: 120,
     pitch_moment: 100, yaw_moment: 100, mass: 0.14}
  - {model: HGL25CA, rail: HGR25, form: square, height: 36, width: 48, length: 84, body_length: 58,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 34900, static_rating: 52820, roll_moment: 420,
     pitch_moment: 330, yaw_moment: 330, mass: 0.42}
  - {model: HGL25HA, rail: HGR25, form: square, height: 36, width: 48, length: 104.6, body_length: 78.6,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 42200, static_rating: 69070, roll_moment: 560,
     pitch_moment: 570, yaw_moment: 570, mass: 0.57}
  - {model: HGL30CA, rail: HGR30, form: square, height: 42, width: 60, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 48500, static_rating: 71870, roll_moment: 660,
     pitch_moment: 530, yaw_moment: 530, mass: 0.78}
  - {model: HGL30HA, rail: HGR30, form: square, height: 42, width: 60, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 58600, static_rating: 93990, roll_moment: 880,
     pitch_moment: 920, yaw_moment: 920, mass: 1.03}
  - {model: HGL35CA, rail: HGR35, form: square, height: 48, width: 70, length: 112.4, body_length: 80,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 64600, static_rating: 93880, roll_moment: 1160,
     pitch_moment: 810, yaw_moment: 810, mass: 1.14}
  - {model: HGL35HA, rail: HGR35, form: square, height: 48, width: 70, length: 138.2, body_length: 105.8,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 77900, static_rating: 122770, roll_moment: 1540,
     pitch_moment: 1400, yaw_moment: 1400, mass: 1.52}
  - {model: HGL45CA, rail: HGR45, form: square, height: 60, width: 86, length: 139.4, body_length: 97,
     clearance: 9.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 103800, static_rating: 146710, roll_moment: 1980,
     pitch_moment: 1550, yaw_moment: 1550, mass: 2.08}
  - {model: HGL45HA, rail: HGR45, form: square, height: 60, width: 86, length: 171.2, body_length: 128.8,
     clearance: 9.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 125300, static_rating: 191850, roll_moment: 2630,
     pitch_moment: 2680, yaw_moment: 2680, mass: 2.75}
  - {model: HGL55CA, rail: HGR55, form: square, height: 70, width: 100, length: 166.7, body_length: 117.7,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple_length: 12.9, dynamic_rating: 153200, static_rating: 211230, roll_moment: 3690,
     pitch_moment: 2640, yaw_moment: 2640, mass: 3.25}
  - {model: HGL55HA, rail: HGR55, form: square, height: 70, width: 100, length: 204.8, body_length: 155.8,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple_length: 12.9, dynamic_rating: 184900, static_rating: 276230, roll_moment: 4880,
     pitch_moment: 4570, yaw_moment: 4570, mass: 4.27}
  - {model: HGW15CA, rail: HGR15, form: flanged, height: 24, width: 47, length: 61.4, body_length: 39.4,
     clearance: 4.3, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 8.9, nipple_length: 5.3, dynamic_rating: 14700, static_rating: 23470, roll_moment: 120,
     pitch_moment: 100, yaw_moment: 100, mass: 0.17}
  - {model: HGW20CA, rail: HGR20, form: flanged, height: 30, width: 63, length: 77.5, body_length: 50.5,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 27100, static_rating: 36680, roll_moment: 270,
     pitch_moment: 200, yaw_moment: 200, mass: 0.40}
  - {model: HGW20HA, rail: HGR20, form: flanged, height: 30, width: 63, length: 92.2, body_length: 65.2,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 32700, static_rating: 47960, roll_moment: 350,
     pitch_moment: 350, yaw_moment: 350, mass: 0.52}
  - {model: HGW25CA, rail: HGR25, form: flanged, height: 36, width: 70, length: 84, body_length: 58,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 34900, static_rating: 52820, roll_moment: 420,
     pitch_moment: 330, yaw_moment: 330, mass: 0.59}
  - {model: HGW25HA, rail: HGR25, form: flanged, height: 36, width: 70, length: 104.6, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 42200, static_rating: 69070, roll_moment: 560,
     pitch_moment: 570, yaw_moment: 570, mass: 0.80}
  - {model: HGW30CA, rail: HGR30, form: flanged, height: 42, width: 90, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 48500, static_rating: 71870, roll_moment: 660,
     pitch_moment: 530, yaw_moment: 530, mass: 1.09}
  - {model: HGW30HA, rail: HGR30, form: flanged, height: 42, width: 90, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 58600, static_rating: 93990, roll_moment: 880,
     pitch_moment: 920, yaw_moment: 920, mass: 1.44}
  - {model: HGW35CA, rail: HGR35, form: flanged, height: 48, width: 100, length: 112.4, body_length: 80,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 64600, static_rating: 93880, roll_moment: 1160,
     pitch_moment: 810, yaw_moment: 810, mass: 1.56}
  - {model: HGW35HA, rail: HGR35, form: flanged, height: 48, width: 100, length: 138.2, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 77900, static_rating: 122770, roll_moment: 1540,
     pitch_moment: 1400, yaw_moment: 1400, mass: 2.06}
  - {model: HGW45CA, rail: HGR45, form: flanged, height: 60, width: 120, length: 139.4, body_length: 97,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 103800, static_rating: 146710,
     roll_moment: 1980, pitch_moment: 1550, yaw_moment: 1550, mass: 2.79}
  - {model: HGW45HA, rail: HGR45, form: flanged, height: 60, width: 120, length: 171.2, body_length: 128.8,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 125300, static_rating: 191850,
     roll_moment: 2630, pitch_moment: 2680, yaw_moment: 2680, mass: 3.69}
  - {model: HGW55CA, rail: HGR55, form: flanged, height: 70, width: 140, length: 166.7, body_length: 117.7,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 26.5, nipple_length: 12.9, dynamic_rating: 153200, static_rating: 211230,
     roll_moment: 3690, pitch_moment: 2640, yaw_moment: 2640, mass: 4.52}
  - {model: HGW55HA, rail: HGR55, form: flanged, height: 70, width: 140, length: 204.8, body_length: 155.8,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 26.5, nipple_length: 12.9, dynamic_rating: 184900, static_rating: 276230,
     roll_moment: 4880, pitch_moment: 4570, yaw_moment: 4570, mass: 5.96}
  - {model: HGW65CA, rail: HGR65, form: flanged, height: 90, width: 170, length: 200.2, body_length: 144.2,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     flange_thickness: 37.5, nipple_length: 12.9, dynamic_rating: 213200, static_rating: 287480,
     roll_moment: 6650, pitch_moment: 4270, yaw_moment: 4270, mass: 9.17}
  - {model: HGW65HA, rail: HGR65, form: flanged, height: 90, width: 170, length: 259.6, body_length: 203.6,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     flange_thickness: 37.5, nipple_length: 12.9, dynamic_rating: 277800, static_rating: 420170,
     roll_moment: 9380, pitch_moment: 7380, yaw_moment: 7380, mass: 12.89}
  - {model: HGW15CB, rail: HGR15, form: flanged, height: 24, width: 47, length: 61.4, body_length: 39.4,
     clearance: 4.3, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, through_hole: 4.5,
     flange_thickness: 8.9, nipple_length: 5.3, dynamic_rating: 14700, static_rating: 23470, roll_moment: 120,
     pitch_moment: 100, yaw_moment: 100, mass: 0.17}
  - {model: HGW20CB, rail: HGR20, form: flanged, height: 30, width: 63, length: 77.5, body_length: 50.5,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 27100, static_rating: 36680, roll_moment: 270,
     pitch_moment: 200, yaw_moment: 200, mass: 0.40}
  - {model: HGW20HB, rail: HGR20, form: flanged, height: 30, width: 63, length: 92.2, body_length: 65.2,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 32700, static_rating: 47960, roll_moment: 350,
     pitch_moment: 350, yaw_moment: 350, mass: 0.52}
  - {model: HGW25CB, rail: HGR25, form: flanged, height: 36, width: 70, length: 84, body_length: 58,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 34900, static_rating: 52820, roll_moment: 420,
     pitch_moment: 330, yaw_moment: 330, mass: 0.59}
  - {model: HGW25HB, rail: HGR25, form: flanged, height: 36, width: 70, length: 104.6, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 42200, static_rating: 69070, roll_moment: 560,
     pitch_moment: 570, yaw_moment: 570, mass: 0.80}
  - {model: HGW30CB, rail: HGR30, form: flanged, height: 42, width: 90, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 48500, static_rating: 71870, roll_moment: 660,
     pitch_moment: 530, yaw_moment: 530, mass: 1.09}
  - {model: HGW30HB, rail: HGR30, form: flanged, height: 42, width: 90, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 58600, static_rating: 93990, roll_moment: 880,
     pitch_moment: 920, yaw_moment: 920, mass: 1.44}
  - {model: HGW35CB, rail: HGR35, form: flanged, height: 48, width: 100, length: 112.4, body_length: 80,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 64600, static_rating: 93880, roll_moment: 1160,
     pitch_moment: 810, yaw_moment: 810, mass: 1.56}
  - {model: HGW35HB, rail: HGR35, form: flanged, height: 48, width: 100, length: 138.2, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 77900, static_rating: 122770, roll_moment: 1540,
     pitch_moment: 1400, yaw_moment: 1400, mass: 2.06}
  - {model: HGW45CB, rail: HGR45, form: flanged, height: 60, width: 120, length: 139.4, body_length: 97,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 103800, static_rating: 146710,
     roll_moment: 1980, pitch_moment: 1550, yaw_moment: 1550, mass: 2.79}
  - {model: HGW45HB, rail: HGR45, form: flanged, height: 60, width: 120, length: 171.2, body_length: 128.8,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 125300, static_rating: 191850,
     roll_moment: 2630, pitch_moment: 2680, yaw_moment: 2680, mass: 3.69}
  - {model: HGW55CB, rail: HGR55, form: flanged, height: 70, width: 140, length: 166.7, body_length: 117.7,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, through_hole: 14,
     flange_thickness: 26.5, nipple_length: 12.9, dynamic_rating: 153200, static_rating: 211230,
     roll_moment: 3690, pitch_moment: 2640, yaw_moment: 2640, mass: 4.52}
  - {model: HGW55HB, rail: HGR55, form: flanged, height: 70, width: 140, length: 204.8, body_length: 155.8,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, through_hole: 14,
     flange_thickness: 26.5, nipple_length: 12.9, dynamic_rating: 184900, static_rating: 276230,
     roll_moment: 4880, pitch_moment: 4570, yaw_moment: 4570, mass: 5.96}
  - {model: HGW65CB, rail: HGR65, form: flanged, height: 90, width: 170, length: 200.2, body_length: 144.2,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, through_hole: 16,
     flange_thickness: 37.5, nipple_length: 12.9, dynamic_rating: 213200, static_rating: 287480,
     roll_moment: 6650, pitch_moment: 4270, yaw_moment: 4270, mass: 9.17}
  - {model: HGW65HB, rail: HGR65, form: flanged, height: 90, width: 170, length: 259.6, body_length: 203.6,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, through_hole: 16,
     flange_thickness: 37.5, nipple_length: 12.9, dynamic_rating: 277800, static_rating: 420170,
     roll_moment: 9380, pitch_moment: 7380, yaw_moment: 7380, mass: 12.89}
  - {model: HGW15CC, rail: HGR15, form: flanged, height: 24, width: 47, length: 61.4, body_length: 39.4,
     clearance: 4.3, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 8.9, nipple_length: 5.3, dynamic_rating: 14700, static_rating: 23470, roll_moment: 120,
     pitch_moment: 100, yaw_moment: 100, mass: 0.17}
  - {model: HGW20CC, rail: HGR20, form: flanged, height: 30, width: 63, length: 77.5, body_length: 50.5,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 27100, static_rating: 36680, roll_moment: 270,
     pitch_moment: 200, yaw_moment: 200, mass: 0.40}
  - {model: HGW20HC, rail: HGR20, form: flanged, height: 30, width: 63, length: 92.2, body_length: 65.2,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 32700, static_rating: 47960, roll_moment: 350,
     pitch_moment: 350, yaw_moment: 350, mass: 0.52}
  - {model: HGW25CC, rail: HGR25, form: flanged, height: 36, width: 70, length: 84, body_length: 58,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 34900, static_rating: 52820, roll_moment: 420,
     pitch_moment: 330, yaw_moment: 330, mass: 0.59}
  - {model: HGW25HC, rail: HGR25, form: flanged, height: 36, width: 70, length: 104.6, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 42200, static_rating: 69070, roll_moment: 560,
     pitch_moment: 570, yaw_moment: 570, mass: 0.80}
  - {model: HGW30CC, rail: HGR30, form: flanged, height: 42, width: 90, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 48500, static_rating: 71870, roll_moment: 660,
     pitch_moment: 530, yaw_moment: 530, mass: 1.09}
  - {model: HGW30HC, rail: HGR30, form: flanged, height: 42, width: 90, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 58600, static_rating: 93990, roll_moment: 880,
     pitch_moment: 920, yaw_moment: 920, mass: 1.44}
  - {model: HGW35CC, rail: HGR35, form: flanged, height: 48, width: 100, length: 112.4, body_length: 80,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 64600, static_rating: 93880, roll_moment: 1160,
     pitch_moment: 810, yaw_moment: 810, mass: 1.56}
  - {model: HGW35HC, rail: HGR35, form: flanged, height: 48, width: 100, length: 138.2, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 77900, static_rating: 122770, roll_moment: 1540,
     pitch_moment: 1400, yaw_moment: 1400, mass: 2.06}
  - {model: HGW45CC, rail: HGR45, form: flanged, height: 60, width: 120, length: 139.4, body_length: 97,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 103800, static_rating: 146710,
     roll_moment: 1980, pitch_moment: 1550, yaw_moment: 1550, mass: 2.79}
  - {model: HGW45HC, rail: HGR45, form: flanged, height: 60, width: 120, length: 171.2, body_length: 128.8,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 125300, static_rating: 191850,
     roll_moment: 2630, pitch_moment: 2680, yaw_moment: 2680, mass: 3.69}
  - {model: HGW55CC, rail: HGR55, form: flanged, height: 70, width: 140, length: 166.7, body_length: 117.7,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 26.5, nipple_length: 12.9, dynamic_rating: 153200, static_rating: 211230,
     roll_moment: 3690, pitch_moment: 2640, yaw_moment: 2640, mass: 4.52}
  - {model: HGW55HC, rail: HGR55, form: flanged, height: 70, width: 140, length: 204.8, body_length: 155.8,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 26.5, nipple_length: 12.9, dynamic_rating: 184900, static_rating: 276230,
     roll_moment: 4880, pitch_moment: 4570, yaw_moment: 4570, mass: 5.96}
  - {model: HGW65CC, rail: HGR65, form: flanged, height: 90, width: 170, length: 200.2, body_length: 144.2,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     flange_thickness: 37.5, nipple_length: 12.9, dynamic_rating: 213200, static_rating: 287480,
     roll_moment: 6650, pitch_moment: 4270, yaw_moment: 4270, mass: 9.17}
  - {model: HGW65HC, rail: HGR65, form: flanged, height: 90, width: 170, length: 259.6, body_length: 203.6,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     flange_thickness: 37.5, nipple_length: 12.9, dynamic_rating: 277800, static_rating: 420170,
     roll_moment: 9380, pitch_moment: 7380, yaw_moment: 7380, mass: 12.89}
