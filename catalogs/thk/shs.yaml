# THK SHS series. Dimensions, ratings and masses from THK's catalog 511RU, pages A1-96 to A1-100; the rest
# from an older THK general catalog. Model-transcribed.
format: 1
vendor: THK
series: SHS
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m}
note: >-
  End distances, the load rule, friction, the classes and the order code come from a THK general catalog that
  is older than the tables. THK publishes no preload forces. The source does not list seals or the lubricator
  by size. The rails' names are ours and are no part of an order code.
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0}
      C1: {text: light preload}
      C0: {text: medium preload}
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: UU
    choices:
      none: {code: "", text: no seals}
      UU: {text: with seals}
      SS: {text: seal option SS}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      QZ: {text: QZ lubricator, lengthens_block: true}
restrictions:
  - {when: {size: [15]}, allow: {preload: [normal, C1]}}
order_codes:
  set: "{model}{blocks}{lubricator}{seal}{preload}+{length}L{accuracy}{jointed}[-{rails}]"
order_marks: {jointed: T}
rails:
  - {model: SHS15, size: 15, width: 15, height: 13, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.3, max_length: 3000}
  - {model: SHS20, size: 20, width: 20, height: 16.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.3, max_length: 3000}
  - {model: SHS25, size: 25, width: 23, height: 20, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.2, max_length: 3000}
  - {model: SHS30, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.5, max_length: 3000}
  - {model: SHS35, size: 35, width: 34, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.2, max_length: 3000}
  - {model: SHS45, size: 45, width: 45, height: 32, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 10.4, max_length: 3090}
  - {model: SHS55, size: 55, width: 53, height: 38, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 14.5, max_length: 3060}
  - {model: SHS65, size: 65, width: 63, height: 53, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 23.7, max_length: 3000}
blocks:
  - {model: SHS15C, rail: SHS15, form: flanged, height: 24, width: 47, length: 64.4, body_length: 48,
     clearance: 3, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     through_hole: 4.4, dynamic_rating: 14200, static_rating: 24200, roll_moment: 160, pitch_moment: 175,
     yaw_moment: 175, pitch_moment_pair: 898, yaw_moment_pair: 898, mass: 0.23}
  - {model: SHS15LC, rail: SHS15, form: flanged, height: 24, width: 47, length: 79.4, body_length: 63,
     clearance: 3, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     through_hole: 4.4, dynamic_rating: 17200, static_rating: 31900, roll_moment: 212, pitch_moment: 296,
     yaw_moment: 296, pitch_moment_pair: 1430, yaw_moment_pair: 1430, mass: 0.29}
  - {model: SHS20C, rail: SHS20, form: flanged, height: 30, width: 63, length: 79, body_length: 59,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     through_hole: 5.4, dynamic_rating: 22300, static_rating: 38400, roll_moment: 361, pitch_moment: 334,
     yaw_moment: 334, pitch_moment_pair: 1750, yaw_moment_pair: 1750, mass: 0.46}
  - {model: SHS20LC, rail: SHS20, form: flanged, height: 30, width: 63, length: 98, body_length: 78,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     through_hole: 5.4, dynamic_rating: 28100, static_rating: 50300, roll_moment: 473, pitch_moment: 568,
     yaw_moment: 568, pitch_moment_pair: 2800, yaw_moment_pair: 2800, mass: 0.61}
  - {model: SHS25C, rail: SHS25, form: flanged, height: 36, width: 70, length: 92, body_length: 71,
     clearance: 5.8, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     through_hole: 6.8, dynamic_rating: 31700, static_rating: 52400, roll_moment: 563, pitch_moment: 566,
     yaw_moment: 566, pitch_moment_pair: 2750, yaw_moment_pair: 2750, mass: 0.72}
  - {model: SHS25LC, rail: SHS25, form: flanged, height: 36, width: 70, length: 109, body_length: 88,
     clearance: 5.8, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     through_hole: 6.8, dynamic_rating: 36800, static_rating: 64700, roll_moment: 696, pitch_moment: 848,
     yaw_moment: 848, pitch_moment_pair: 3980, yaw_moment_pair: 3980, mass: 0.89}
  - {model: SHS30C, rail: SHS30, form: flanged, height: 42, width: 90, length: 106, body_length: 80,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     through_hole: 8.5, dynamic_rating: 44800, static_rating: 66600, roll_moment: 865, pitch_moment: 786,
     yaw_moment: 786, pitch_moment_pair: 4080, yaw_moment_pair: 4080, mass: 1.34}
  - {model: SHS30LC, rail: SHS30, form: flanged, height: 42, width: 90, length: 131, body_length: 105,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     through_hole: 8.5, dynamic_rating: 54200, static_rating: 88800, roll_moment: 1150, pitch_moment: 1360,
     yaw_moment: 1360, pitch_moment_pair: 6600, yaw_moment_pair: 6600, mass: 1.66}
  - {model: SHS35C, rail: SHS35, form: flanged, height: 48, width: 100, length: 122, body_length: 93,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     through_hole: 8.5, dynamic_rating: 62300, static_rating: 96600, roll_moment: 1530, pitch_moment: 1380,
     yaw_moment: 1380, pitch_moment_pair: 6760, yaw_moment_pair: 6760, mass: 1.9}
  - {model: SHS35LC, rail: SHS35, form: flanged, height: 48, width: 100, length: 152, body_length: 123,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     through_hole: 8.5, dynamic_rating: 72900, static_rating: 127000, roll_moment: 2010, pitch_moment: 2340,
     yaw_moment: 2340, pitch_moment_pair: 10900, yaw_moment_pair: 10900, mass: 2.54}
  - {model: SHS45C, rail: SHS45, form: flanged, height: 60, width: 120, length: 140, body_length: 106,
     clearance: 8.9, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     through_hole: 10.5, dynamic_rating: 82800, static_rating: 126000, roll_moment: 2680, pitch_moment: 2050,
     yaw_moment: 2050, pitch_moment_pair: 10100, yaw_moment_pair: 10100, mass: 3.24}
  - {model: SHS45LC, rail: SHS45, form: flanged, height: 60, width: 120, length: 174, body_length: 140,
     clearance: 8.9, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     through_hole: 10.5, dynamic_rating: 100000, static_rating: 166000, roll_moment: 3530, pitch_moment: 3460,
     yaw_moment: 3460, pitch_moment_pair: 16300, yaw_moment_pair: 16300, mass: 4.19}
  - {model: SHS55C, rail: SHS55, form: flanged, height: 70, width: 140, length: 171, body_length: 131,
     clearance: 12.7, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     through_hole: 12.5, dynamic_rating: 128000, static_rating: 197000, roll_moment: 4900, pitch_moment: 3960,
     yaw_moment: 3960, pitch_moment_pair: 19300, yaw_moment_pair: 19300, mass: 5.35}
  - {model: SHS55LC, rail: SHS55, form: flanged, height: 70, width: 140, length: 213, body_length: 173,
     clearance: 12.7, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     through_hole: 12.5, dynamic_rating: 161000, static_rating: 259000, roll_moment: 6440, pitch_moment: 6680,
     yaw_moment: 6680, pitch_moment_pair: 31100, yaw_moment_pair: 31100, mass: 6.97}
  - {model: SHS65C, rail: SHS65, form: flanged, height: 90, width: 170, length: 221, body_length: 175,
     clearance: 19, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     through_hole: 14.5, dynamic_rating: 205000, static_rating: 320000, roll_moment: 9400, pitch_moment: 8260,
     yaw_moment: 8260, pitch_moment_pair: 40400, yaw_moment_pair: 40400, mass: 10.7}
  - {model: SHS65LC, rail: SHS65, form: flanged, height: 90, width: 170, length: 272, body_length: 226,
     clearance: 19, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     through_hole: 14.5, dynamic_rating: 253000, static_rating: 408000, roll_moment: 11900,
     pitch_moment: 13300, yaw_moment: 13300, pitch_moment_pair: 62600, yaw_moment_pair: 62600, mass: 13.7}
  - {model: SHS15V, rail: SHS15, form: square, height: 24, width: 34, length: 64.4, body_length: 48,
     clearance: 3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 4, dynamic_rating: 14200, static_rating: 24200, roll_moment: 160, pitch_moment: 175,
     yaw_moment: 175, pitch_moment_pair: 898, yaw_moment_pair: 898, mass: 0.19}
  - {model: SHS15LV, rail: SHS15, form: square, height: 24, width: 34, length: 79.4, body_length: 63,
     clearance: 3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 34, thread: M4,
     thread_depth: 4, dynamic_rating: 17200, static_rating: 31900, roll_moment: 212, pitch_moment: 296,
     yaw_moment: 296, pitch_moment_pair: 1430, yaw_moment_pair: 1430, mass: 0.22}
  - {model: SHS20V, rail: SHS20, form: square, height: 30, width: 44, length: 79, body_length: 59,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 5, dynamic_rating: 22300, static_rating: 38400, roll_moment: 361, pitch_moment: 334,
     yaw_moment: 334, pitch_moment_pair: 1750, yaw_moment_pair: 1750, mass: 0.35}
  - {model: SHS20LV, rail: SHS20, form: square, height: 30, width: 44, length: 98, body_length: 78,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 5, dynamic_rating: 28100, static_rating: 50300, roll_moment: 473, pitch_moment: 568,
     yaw_moment: 568, pitch_moment_pair: 2800, yaw_moment_pair: 2800, mass: 0.46}
  - {model: SHS25V, rail: SHS25, form: square, height: 36, width: 48, length: 92, body_length: 71,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 6.5, dynamic_rating: 31700, static_rating: 52400, roll_moment: 563, pitch_moment: 566,
     yaw_moment: 566, pitch_moment_pair: 2750, yaw_moment_pair: 2750, mass: 0.54}
  - {model: SHS25LV, rail: SHS25, form: square, height: 36, width: 48, length: 109, body_length: 88,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 6.5, dynamic_rating: 36800, static_rating: 64700, roll_moment: 696, pitch_moment: 848,
     yaw_moment: 848, pitch_moment_pair: 3980, yaw_moment_pair: 3980, mass: 0.67}
  - {model: SHS30V, rail: SHS30, form: square, height: 42, width: 60, length: 106, body_length: 80,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 8, dynamic_rating: 44800, static_rating: 66600, roll_moment: 865, pitch_moment: 786,
     yaw_moment: 786, pitch_moment_pair: 4080, yaw_moment_pair: 4080, mass: 0.94}
  - {model: SHS30LV, rail: SHS30, form: square, height: 42, width: 60, length: 131, body_length: 105,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 8, dynamic_rating: 54200, static_rating: 88800, roll_moment: 1150, pitch_moment: 1360,
     yaw_moment: 1360, pitch_moment_pair: 6600, yaw_moment_pair: 6600, mass: 1.16}
  - {model: SHS35V, rail: SHS35, form: square, height: 48, width: 70, length: 122, body_length: 93,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 10, dynamic_rating: 62300, static_rating: 96600, roll_moment: 1530, pitch_moment: 1380,
     yaw_moment: 1380, pitch_moment_pair: 6760, yaw_moment_pair: 6760, mass: 1.4}
  - {model: SHS35LV, rail: SHS35, form: square, height: 48, width: 70, length: 152, body_length: 123,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 10, dynamic_rating: 72900, static_rating: 127000, roll_moment: 2010, pitch_moment: 2340,
     yaw_moment: 2340, pitch_moment_pair: 10900, yaw_moment_pair: 10900, mass: 1.84}
  - {model: SHS45V, rail: SHS45, form: square, height: 60, width: 86, length: 140, body_length: 106,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 15, dynamic_rating: 82800, static_rating: 126000, roll_moment: 2680, pitch_moment: 2050,
     yaw_moment: 2050, pitch_moment_pair: 10100, yaw_moment_pair: 10100, mass: 2.54}
  - {model: SHS45LV, rail: SHS45, form: square, height: 60, width: 86, length: 174, body_length: 140,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 15, dynamic_rating: 100000, static_rating: 166000, roll_moment: 3530, pitch_moment: 3460,
     yaw_moment: 3460, pitch_moment_pair: 16300, yaw_moment_pair: 16300, mass: 3.19}
  - {model: SHS55V, rail: SHS55, form: square, height: 70, width: 100, length: 171, body_length: 131,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 15, dynamic_rating: 128000, static_rating: 197000, roll_moment: 4900, pitch_moment: 3960,
     yaw_moment: 3960, pitch_moment_pair: 19300, yaw_moment_pair: 19300, mass: 4.05}
  - {model: SHS55LV, rail: SHS55, form: square, height: 70, width: 100, length: 213, body_length: 173,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 15, dynamic_rating: 161000, static_rating: 259000, roll_moment: 6440, pitch_moment: 6680,
     yaw_moment: 6680, pitch_moment_pair: 31100, yaw_moment_pair: 31100, mass: 5.23}
  - {model: SHS65V, rail: SHS65, form: square, height: 90, width: 126, length: 221, body_length: 175,
     clearance: 19, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, dynamic_rating: 205000, static_rating: 320000, roll_moment: 9400, pitch_moment: 8260,
     yaw_moment: 8260, pitch_moment_pair: 40400, yaw_moment_pair: 40400, mass: 8.41}
  - {model: SHS65LV, rail: SHS65, form: square, height: 90, width: 126, length: 272, body_length: 226,
     clearance: 19, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120, thread: M16,
     thread_depth: 20, dynamic_rating: 253000, static_rating: 408000, roll_moment: 11900, pitch_moment: 13300,
     yaw_moment: 13300, pitch_moment_pair: 62600, yaw_moment_pair: 62600, mass: 10.7}
  - {model: SHS15R, rail: SHS15, form: square, height: 28, width: 34, length: 64.4, body_length: 48,
     clearance: 3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, dynamic_rating: 14200, static_rating: 24200, roll_moment: 160, pitch_moment: 175,
     yaw_moment: 175, pitch_moment_pair: 898, yaw_moment_pair: 898, mass: 0.22}
  - {model: SHS25R, rail: SHS25, form: square, height: 40, width: 48, length: 92, body_length: 71,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, dynamic_rating: 31700, static_rating: 52400, roll_moment: 563, pitch_moment: 566,
     yaw_moment: 566, pitch_moment_pair: 2750, yaw_moment_pair: 2750, mass: 0.66}
  - {model: SHS25LR, rail: SHS25, form: square, height: 40, width: 48, length: 109, body_length: 88,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, dynamic_rating: 36800, static_rating: 64700, roll_moment: 696, pitch_moment: 848,
     yaw_moment: 848, pitch_moment_pair: 3980, yaw_moment_pair: 3980, mass: 0.8}
  - {model: SHS30R, rail: SHS30, form: square, height: 45, width: 60, length: 106, body_length: 80,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, dynamic_rating: 44800, static_rating: 66600, roll_moment: 865, pitch_moment: 786,
     yaw_moment: 786, pitch_moment_pair: 4080, yaw_moment_pair: 4080, mass: 1.04}
  - {model: SHS30LR, rail: SHS30, form: square, height: 45, width: 60, length: 131, body_length: 105,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, dynamic_rating: 54200, static_rating: 88800, roll_moment: 1150, pitch_moment: 1360,
     yaw_moment: 1360, pitch_moment_pair: 6600, yaw_moment_pair: 6600, mass: 1.36}
  - {model: SHS35R, rail: SHS35, form: square, height: 55, width: 70, length: 122, body_length: 93,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, dynamic_rating: 62300, static_rating: 96600, roll_moment: 1530, pitch_moment: 1380,
     yaw_moment: 1380, pitch_moment_pair: 6760, yaw_moment_pair: 6760, mass: 1.8}
  - {model: SHS35LR, rail: SHS35, form: square, height: 55, width: 70, length: 152, body_length: 123,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, dynamic_rating: 72900, static_rating: 127000, roll_moment: 2010, pitch_moment: 2340,
     yaw_moment: 2340, pitch_moment_pair: 10900, yaw_moment_pair: 10900, mass: 2.34}
  - {model: SHS45R, rail: SHS45, form: square, height: 70, width: 86, length: 140, body_length: 106,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, dynamic_rating: 82800, static_rating: 126000, roll_moment: 2680, pitch_moment: 2050,
     yaw_moment: 2050, pitch_moment_pair: 10100, yaw_moment_pair: 10100, mass: 3.24}
  - {model: SHS45LR, rail: SHS45, form: square, height: 70, width: 86, length: 174, body_length: 140,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, dynamic_rating: 100000, static_rating: 166000, roll_moment: 3530, pitch_moment: 3460,
     yaw_moment: 3460, pitch_moment_pair: 16300, yaw_moment_pair: 16300, mass: 4.19}
  - {model: SHS55R, rail: SHS55, form: square, height: 80, width: 100, length: 171, body_length: 131,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, dynamic_rating: 128000, static_rating: 197000, roll_moment: 4900, pitch_moment: 3960,
     yaw_moment: 3960, pitch_moment_pair: 19300, yaw_moment_pair: 19300, mass: 5.05}
  - {model: SHS55LR, rail: SHS55, form: square, height: 80, width: 100, length: 213, body_length: 173,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, dynamic_rating: 161000, static_rating: 259000, roll_moment: 6440, pitch_moment: 6680,
     yaw_moment: 6680, pitch_moment_pair: 31100, yaw_moment_pair: 31100, mass: 6.57}
