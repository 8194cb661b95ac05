# THK SR series. Dimensions, ratings and masses from THK's catalog 511RU, pages A1-210 to A1-212; the rest
# from an older THK general catalog. Model-transcribed.
format: 1
vendor: THK
series: SR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m}
note: >-
  End distances, the load rule, friction, the classes and the order code come from a THK general catalog that
  is older than the tables. THK publishes no preload forces. The source does not list seals by size. The
  rails' names are ours and are no part of an order code. Stainless steel is offered in the sizes for which
  the tables give a stainless rail length. Ratings differ between editions: SR15W has C = 13.8 kN in this one
  and 9.51 kN in the older catalog.
load_rule: {reverse_ratio: [0.62, 0.50], lateral_ratio: [0.56, 0.43], reverse_lateral_weight: 1.155}
friction_coefficient: 0.003
ours: {friction_coefficient: "THK's figure for its other ball guides; its table does not name SR."}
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
  block_material:
    label: Block material
    default: steel
    choices:
      steel: {code: "", text: standard steel}
      stainless: {code: M, text: stainless steel}
  rail_material:
    label: Rail material
    default: steel
    choices:
      steel: {code: "", text: standard steel}
      stainless: {code: M, text: stainless steel}
restrictions:
  - {when: {size: [15]}, allow: {preload: [normal, C1]}}
  - {when: {size: [45, 55, 70, 85, 100]}, allow: {block_material: [steel], rail_material: [steel]}}
order_codes:
  set: "{model}{blocks}{seal}{preload}{block_material}+{length}L{accuracy}{jointed}{rail_material}[-{rails}]"
order_marks: {jointed: T}
rails:
  - {model: SR15, size: 15, width: 15, height: 12.5, pitch: 60, end_distance: 20, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 1.2, max_length: 3000,
     max_length_with: {rail_material=stainless: 1240}}
  - {model: SR20, size: 20, width: 20, height: 15.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.1, max_length: 3000,
     max_length_with: {rail_material=stainless: 1480}}
  - {model: SR25, size: 25, width: 23, height: 18, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 2.7, max_length: 3000,
     max_length_with: {rail_material=stainless: 2020}}
  - {model: SR30, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 4.3, max_length: 3000,
     max_length_with: {rail_material=stainless: 2520}}
  - {model: SR35, size: 35, width: 34, height: 27.5, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.4, max_length: 3000,
     max_length_with: {rail_material=stainless: 2520}}
  - {model: SR45, size: 45, width: 45, height: 35.5, pitch: 105, end_distance: 22.5, hole_diameter: 11,
     counterbore_diameter: 17.5, counterbore_depth: 14, mass_per_metre: 11.3, max_length: 3000}
  - {model: SR55, size: 55, width: 48, height: 38, pitch: 120, end_distance: 30, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 12.8, max_length: 3000}
  - {model: SR70, size: 70, width: 70, height: 47, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.8, max_length: 3000}
  - {model: SR85, size: 85, width: 85, height: 65.5, pitch: 180, end_distance: 40, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 34.9, max_length: 3000}
  - {model: SR100, size: 100, width: 100, height: 70.3, pitch: 210, end_distance: 40, hole_diameter: 22,
     counterbore_diameter: 32, counterbore_depth: 25, mass_per_metre: 46.4, max_length: 3000}
blocks:
  - {model: SR15V, rail: SR15, form: square, height: 24, width: 34, length: 40.4, body_length: 22.9,
     clearance: 5.8, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 7,
     dynamic_rating: 9100, static_rating: 11700, roll_moment: 69.4, pitch_moment: 34.4, yaw_moment: 21.5,
     pitch_moment_pair: 234, yaw_moment_pair: 149, mass: 0.12}
  - {model: SR15W, rail: SR15, form: square, height: 24, width: 34, length: 57, body_length: 39.5,
     clearance: 5.8, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 7, dynamic_rating: 13800, static_rating: 20500, roll_moment: 122, pitch_moment: 98.4,
     yaw_moment: 60.4, pitch_moment_pair: 551, yaw_moment_pair: 343, mass: 0.2}
  - {model: SR20V, rail: SR20, form: square, height: 28, width: 42, length: 47.3, body_length: 27.8,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 8,
     dynamic_rating: 13400, static_rating: 17200, roll_moment: 135, pitch_moment: 64, yaw_moment: 39.7,
     pitch_moment_pair: 396, yaw_moment_pair: 250, mass: 0.2}
  - {model: SR20W, rail: SR20, form: square, height: 28, width: 42, length: 66.2, body_length: 46.7,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 8, dynamic_rating: 19200, static_rating: 28600, roll_moment: 224, pitch_moment: 167,
     yaw_moment: 102, pitch_moment_pair: 887, yaw_moment_pair: 550, mass: 0.3}
  - {model: SR25V, rail: SR25, form: square, height: 33, width: 48, length: 59.2, body_length: 35.2,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 9,
     dynamic_rating: 21600, static_rating: 26800, roll_moment: 245, pitch_moment: 125, yaw_moment: 77.4,
     pitch_moment_pair: 773, yaw_moment_pair: 488, mass: 0.3}
  - {model: SR25W, rail: SR25, form: square, height: 33, width: 48, length: 83, body_length: 59, clearance: 7,
     side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6, thread_depth: 9,
     dynamic_rating: 30900, static_rating: 44700, roll_moment: 408, pitch_moment: 326, yaw_moment: 200,
     pitch_moment_pair: 1740, yaw_moment_pair: 1080, mass: 0.4}
  - {model: SR30V, rail: SR30, form: square, height: 42, width: 60, length: 67.9, body_length: 40.4,
     clearance: 9.5, side_offset: 16, hole_spacing_across: 40, thread: M8, thread_depth: 12,
     dynamic_rating: 29500, static_rating: 34400, roll_moment: 376, pitch_moment: 173, yaw_moment: 108,
     pitch_moment_pair: 1150, yaw_moment_pair: 735, mass: 0.5}
  - {model: SR30W, rail: SR30, form: square, height: 42, width: 60, length: 96.8, body_length: 69.3,
     clearance: 9.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, dynamic_rating: 45600, static_rating: 64400, roll_moment: 703, pitch_moment: 564,
     yaw_moment: 346, pitch_moment_pair: 2920, yaw_moment_pair: 1800, mass: 0.8}
  - {model: SR35V, rail: SR35, form: square, height: 48, width: 70, length: 77.6, body_length: 45.7,
     clearance: 11.5, side_offset: 18, hole_spacing_across: 50, thread: M8, thread_depth: 12,
     dynamic_rating: 40900, static_rating: 46700, roll_moment: 615, pitch_moment: 275, yaw_moment: 171,
     pitch_moment_pair: 1790, yaw_moment_pair: 1140, mass: 0.8}
  - {model: SR35W, rail: SR35, form: square, height: 48, width: 70, length: 111, body_length: 79,
     clearance: 11.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, dynamic_rating: 60400, static_rating: 81800, roll_moment: 1080, pitch_moment: 785,
     yaw_moment: 482, pitch_moment_pair: 4270, yaw_moment_pair: 2650, mass: 1.2}
  - {model: SR45W, rail: SR45, form: square, height: 60, width: 86, length: 126, body_length: 90.5,
     clearance: 12.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 15, dynamic_rating: 80400, static_rating: 107000, roll_moment: 1890, pitch_moment: 1170,
     yaw_moment: 721, pitch_moment_pair: 6340, yaw_moment_pair: 3940, mass: 2.2}
  - {model: SR55W, rail: SR55, form: square, height: 68, width: 100, length: 156, body_length: 117,
     clearance: 13.5, side_offset: 26, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 20, dynamic_rating: 136000, static_rating: 179000, roll_moment: 3330, pitch_moment: 2610,
     yaw_moment: 1600, pitch_moment_pair: 13000, yaw_moment_pair: 8050, mass: 3.6}
  - {model: SR70T, rail: SR70, form: square, height: 85, width: 126, length: 194.6, body_length: 147.6,
     clearance: 15, side_offset: 28, hole_spacing_across: 90, hole_spacing_along: 90, thread: M16,
     thread_depth: 25, dynamic_rating: 226000, static_rating: 282000, roll_moment: 7470, pitch_moment: 5030,
     yaw_moment: 3090, pitch_moment_pair: 25700, yaw_moment_pair: 15900, mass: 7}
  - {model: SR85T, rail: SR85, form: square, height: 110, width: 156, length: 180, body_length: 130,
     clearance: 18.5, side_offset: 35.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M18,
     thread_depth: 30, dynamic_rating: 120000, static_rating: 224000, roll_moment: 5740, pitch_moment: 2540,
     yaw_moment: 1250, pitch_moment_pair: 15100, yaw_moment_pair: 7470, mass: 10.1,
     load_rule: {reverse_ratio: [0.78, 0.71], lateral_ratio: [0.48, 0.35], reverse_lateral_weight: 2},
     note: "Rated below SR70T as printed; the older catalog has the same ratings."}
  - {model: SR100T, rail: SR100, form: square, height: 120, width: 178, length: 200, body_length: 150,
     clearance: 19, side_offset: 39, hole_spacing_across: 120, hole_spacing_along: 100, thread: M20,
     thread_depth: 35, dynamic_rating: 148000, static_rating: 283000, roll_moment: 8550, pitch_moment: 3950,
     yaw_moment: 1950, pitch_moment_pair: 20900, yaw_moment_pair: 10300, mass: 14.1,
     load_rule: {reverse_ratio: [0.78, 0.71], lateral_ratio: [0.48, 0.35], reverse_lateral_weight: 2},
     note: "Rated below SR70T as printed; the older catalog has the same ratings."}
  - {model: SR15SB, rail: SR15, form: flanged, height: 24, width: 52, length: 40.4, body_length: 22.9,
     clearance: 5.8, side_offset: 18.5, hole_spacing_across: 41, through_hole: 4.5, dynamic_rating: 9100,
     static_rating: 11700, roll_moment: 69.4, pitch_moment: 34.4, yaw_moment: 21.5, pitch_moment_pair: 234,
     yaw_moment_pair: 149, mass: 0.15}
  - {model: SR15TB, rail: SR15, form: flanged, height: 24, width: 52, length: 57, body_length: 39.5,
     clearance: 5.8, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, through_hole: 4.5,
     dynamic_rating: 13800, static_rating: 20500, roll_moment: 122, pitch_moment: 98.4, yaw_moment: 60.4,
     pitch_moment_pair: 551, yaw_moment_pair: 343, mass: 0.2}
  - {model: SR20SB, rail: SR20, form: flanged, height: 28, width: 59, length: 47.3, body_length: 27.8,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, through_hole: 5.5, dynamic_rating: 13400,
     static_rating: 17200, roll_moment: 135, pitch_moment: 64, yaw_moment: 39.7, pitch_moment_pair: 396,
     yaw_moment_pair: 250, mass: 0.3}
  - {model: SR20TB, rail: SR20, form: flanged, height: 28, width: 59, length: 66.2, body_length: 46.7,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, through_hole: 5.5,
     dynamic_rating: 19200, static_rating: 28600, roll_moment: 224, pitch_moment: 167, yaw_moment: 102,
     pitch_moment_pair: 887, yaw_moment_pair: 550, mass: 0.4}
  - {model: SR25SB, rail: SR25, form: flanged, height: 33, width: 73, length: 59.2, body_length: 35.2,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, through_hole: 7, dynamic_rating: 21600,
     static_rating: 26800, roll_moment: 245, pitch_moment: 125, yaw_moment: 77.4, pitch_moment_pair: 773,
     yaw_moment_pair: 488, mass: 0.4}
  - {model: SR25TB, rail: SR25, form: flanged, height: 33, width: 73, length: 83, body_length: 59,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, through_hole: 7,
     dynamic_rating: 30900, static_rating: 44700, roll_moment: 408, pitch_moment: 326, yaw_moment: 200,
     pitch_moment_pair: 1740, yaw_moment_pair: 1080, mass: 0.6}
  - {model: SR30SB, rail: SR30, form: flanged, height: 42, width: 90, length: 67.9, body_length: 40.4,
     clearance: 9.5, side_offset: 31, hole_spacing_across: 72, through_hole: 9, dynamic_rating: 29500,
     static_rating: 34400, roll_moment: 376, pitch_moment: 173, yaw_moment: 108, pitch_moment_pair: 1150,
     yaw_moment_pair: 735, mass: 0.8}
  - {model: SR30TB, rail: SR30, form: flanged, height: 42, width: 90, length: 96.8, body_length: 69.3,
     clearance: 9.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, through_hole: 9,
     dynamic_rating: 45600, static_rating: 64400, roll_moment: 703, pitch_moment: 564, yaw_moment: 346,
     pitch_moment_pair: 2920, yaw_moment_pair: 1800, mass: 1.1}
  - {model: SR35SB, rail: SR35, form: flanged, height: 48, width: 100, length: 77.6, body_length: 45.7,
     clearance: 11.5, side_offset: 33, hole_spacing_across: 82, through_hole: 9, dynamic_rating: 40900,
     static_rating: 46700, roll_moment: 615, pitch_moment: 275, yaw_moment: 171, pitch_moment_pair: 1790,
     yaw_moment_pair: 1140, mass: 1}
  - {model: SR35TB, rail: SR35, form: flanged, height: 48, width: 100, length: 111, body_length: 79,
     clearance: 11.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, through_hole: 9,
     dynamic_rating: 60400, static_rating: 81800, roll_moment: 1080, pitch_moment: 785, yaw_moment: 482,
     pitch_moment_pair: 4270, yaw_moment_pair: 2650, mass: 1.5}
  - {model: SR45TB, rail: SR45, form: flanged, height: 60, width: 120, length: 126, body_length: 90.5,
     clearance: 12.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 60, through_hole: 11,
     dynamic_rating: 80400, static_rating: 107000, roll_moment: 1890, pitch_moment: 1170, yaw_moment: 721,
     pitch_moment_pair: 6340, yaw_moment_pair: 3940, mass: 2.5}
  - {model: SR55TB, rail: SR55, form: flanged, height: 68, width: 140, length: 156, body_length: 117,
     clearance: 13.5, side_offset: 46, hole_spacing_across: 116, hole_spacing_along: 75, through_hole: 14,
     dynamic_rating: 136000, static_rating: 179000, roll_moment: 3330, pitch_moment: 2610, yaw_moment: 1600,
     pitch_moment_pair: 13000, yaw_moment_pair: 8050, mass: 4.2}
left_out:
  - {model: SR120T, reason: "The table gives no mass for the block or the rail."}
  - {model: SR150T, reason: "The table gives no mass for the block or the rail."}
