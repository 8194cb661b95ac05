# NSK NS series. Dimensions, ratings, masses and order codes from NSK's Russian catalog of the NH and NS series,
# pages 22 to 25; accuracy from pages 7 and 8, preload and stiffness from 9 and 10, materials from 12, and
# mounting data and limits from 13 and 14. Model-transcribed.
format: 1
vendor: NSK
series: NS
edition: NSK linear guides NH and NS, 2015
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, tolerance: um}
note: >-
  C is the printed rating for 50 km. The interchangeable classes ZZ and ZH have a printed clearance but no
  force. The speed limit holds for 10,000 km of travel. The longest rail may be shorter in the finer accuracy
  classes. Double seals and protectors have neither a code nor a length in this catalog. Size 15 has a nipple
  hole of 3 mm without a thread.
load_rule: {reverse_ratio: [1, 0.75], lateral_ratio: [0.84, 0.63], moments_count_in_full: true}
max_temperature_c: 80
ours:
  load_rule: "This catalog prints no rule. Its yaw moments are 0.84 of its pitch moments, as at a contact angle
    of 50°, so we take that share of the ratings sideways, and add radial and lateral load in full. Nothing
    shows that C0 holds for a pulled block, so we take a quarter off it, pulled and sideways."
  nipple_length: "Our reading of column N, made without the drawing."
  flange_thickness: "Our reading of column T, made without the drawing."
  radial_clearance: "Z0 is printed as 0 to 3 µm, and as 0 to 15 µm in class PN. We take the wider range."
  order_codes: "NSK puts its design serial number in place of **. The code has no place for end distances or
    matched rails, so state them with the order. Any words after a comma are ours."
options:
  preload:
    label: Preload
    default: Z0
    choices:
      Z0: {code: "0", text: fine clearance, preload: 0}
      Z1: {code: "1", text: slight preload}
      Z3: {code: "3", text: medium preload}
      ZT: {code: T, text: "fine clearance, interchangeable", preload: 0}
      ZZ: {code: Z, text: "slight preload, interchangeable"}
      ZH: {code: H, text: "medium preload, interchangeable"}
  accuracy:
    label: Accuracy
    default: PN
    choices:
      PN: {code: "N", text: normal}
      P6: {code: "6", text: precision}
      P5: {code: "5", text: high precision}
      P4: {code: "4", text: super precision}
      P3: {code: "3", text: ultra precision}
      PC: {code: C, text: "normal, interchangeable"}
      PH: {code: H, text: "high precision, interchangeable"}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      K1: {code: K, text: NSK K1 lubricator, lengthens_block: true, max_temperature_c: 50}
      K1_food: {code: F, text: NSK K1 for food and medical equipment, lengthens_block: true,
        max_temperature_c: 50}
  material:
    label: Material
    default: steel
    choices:
      steel: {code: C, text: high carbon steel}
      stainless: {code: K, text: stainless steel}
      coated: {code: D, text: "high carbon steel with a coating, as named with the order"}
      coated_stainless: {code: H, text: "stainless steel with a coating, as named with the order"}
restrictions:
  - {when: {accuracy: [P3, P4, P5, P6]}, allow: {preload: [Z0, Z1, Z3]}}
  - {when: {accuracy: [PN]}, allow: {preload: [Z0, Z1]}}
  - {when: {accuracy: [PC]}, allow: {preload: [ZT, ZZ, ZH]}}
  - {when: {accuracy: [PH]}, allow: {preload: [ZZ, ZH], material: [steel, coated]}}
  - {when: {preload: [ZH]}, allow: {material: [steel, coated]}}
  - {when: {sold_as: [block, rail]}, allow: {accuracy: [PC, PH]}}
  - {when: {sold_as: [block]}, allow: {lubricator: [none, K1]}}
  - {when: {sold_as: [block], material: [coated, coated_stainless]}, allow: {lubricator: [none]}}
order_codes:
  set: "{stem} {length} {shape}{material}{blocks}-**{grade}{accuracy}{preload}"
  block: "{block_stem}{shape}{block_steel}{block_preload}[-{lubricator}]{block_coating}[, {block_class}]"
  rail: "{rail_stem} {length} {rail_form}{material}{joint}-**{rail_grade}{accuracy}{rail_preload}[, {jointed}]"
order_marks: {jointed: "butted, with L in place of N"}
unmarked_ends: standard
# Classes that are not sold singly have pieces too, so that a single part's code is never read as one of them.
by_size:
  - {rail: {level_tolerance: {Z0: 375, Z1: 330, Z3: 330, ZT: 375, ZZ: 330, ZH: 330},
     level_tolerance_span: 500, code_fields_with: {preload=Z0: {rail_preload: "0"},
     preload=Z1: {rail_preload: "1"}, preload=Z3: {rail_preload: "3"}, preload=ZZ: {rail_preload: "Z"},
     preload=ZH: {rail_preload: "Z, for preload ZH"}}, running_parallelism: {P3: {800: 2, 1000: 2.5, 1250: 3,
     1600: 4, 2000: 4.5, 2500: 5, 3150: 6, 4000: 9}, P4: {200: 2, 315: 2.5, 500: 3, 630: 3.5, 800: 4.5,
     1000: 5, 1250: 6, 1600: 7, 2000: 8, 2500: 10, 3150: 11, 4000: 16}, P5: {50: 2, 80: 3, 125: 3.5, 200: 4,
     315: 5, 500: 6, 630: 7, 800: 8, 1000: 9, 1250: 10, 1600: 11, 2000: 13, 2500: 15, 3150: 17, 4000: 23},
     P6: {50: 4.5, 80: 5, 125: 5.5, 200: 6, 250: 7, 315: 8, 400: 9, 500: 10, 630: 12, 800: 14, 1000: 16,
     1250: 17, 1600: 19, 2000: 21, 2500: 22, 3150: 25, 4000: 30}, PN: {80: 6, 125: 6.5, 200: 7, 250: 8,
     315: 9, 400: 11, 500: 12, 630: 14, 800: 16, 1000: 18, 1250: 20, 1600: 23, 2000: 26, 2500: 29, 3150: 32,
     4000: 34}, PH: {50: 2, 80: 3, 125: 3.5, 200: 4, 315: 5, 500: 6, 630: 7, 800: 8, 1000: 9, 1250: 10,
     1600: 11, 2000: 13, 2500: 15, 3150: 17, 4000: 23}, PC: {80: 6, 125: 6.5, 200: 7, 250: 8, 315: 9, 400: 11,
     500: 12, 630: 14, 800: 16, 1000: 18, 1250: 20, 1600: 23, 2000: 26, 2500: 29, 3150: 32, 4000: 34}}},
     block: {code_fields_with: {lubricator=K1: {grade: "K"}, lubricator=K1_food: {grade: "F"},
     preload=ZZ: {block_preload: "Z"}, preload=ZH: {block_preload: "H"}, accuracy=PH: {block_class: "class
     PH"}, accuracy=P3: {block_class: "class P3"}, accuracy=P4: {block_class: "class P4"},
     accuracy=P5: {block_class: "class P5"}, accuracy=P6: {block_class: "class P6"},
     accuracy=PN: {block_class: "class PN"}, preload=Z0: {block_preload: Z0}, preload=Z1: {block_preload: Z1},
     preload=Z3: {block_preload: Z3}, material=stainless: {block_steel: "S"},
     material=coated: {block_coating: "-F"}, material=coated_stainless: {block_steel: "S",
     block_coating: "-F"}}}}
  - {sizes: [15, 20, 25, 30, 35], rail: {tolerances: {P3: {height: 10, side_offset: 15, height_variation: 3,
     side_offset_variation: 3}, P4: {height: 10, side_offset: 15, height_variation: 5,
     side_offset_variation: 7}, P5: {height: 20, side_offset: 25, height_variation: 7,
     side_offset_variation: 10}, P6: {height: 40, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, PN: {height: 80, side_offset: 100, height_variation: 25,
     side_offset_variation: 30}, PH: {height: 20, side_offset: 30, height_variation: 15,
     side_offset_variation: 20}, PC: {height: 20, side_offset: 30, height_variation: 15,
     side_offset_variation: 25}}}}
rails:
  - {model: N1S15, size: 15, width: 15, height: 12.5, pitch: 60, end_distance: 20, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 1.4, max_length: 2920,
     max_length_with: {material=stainless: 1700, material=coated_stainless: 1700}, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 4, block_shoulder_height: 4,
     parallelism_tolerance: {Z0: 20, Z1: 15, Z3: 12, ZT: 20, ZZ: 15, ZH: 12}, radial_clearance: {Z0: [0, 15],
     ZT: [-4, 15], ZZ: [-4, 0], ZH: [-7, -3]}, max_speed_of_size: 5, code_fields: {rail_stem: N1S15,
     rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
  - {model: N1S15T, size: 15, width: 15, height: 12.5, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.4, max_length: 2920,
     max_length_with: {material=stainless: 1700, material=coated_stainless: 1700}, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 4, block_shoulder_height: 4,
     parallelism_tolerance: {Z0: 20, Z1: 15, Z3: 12, ZT: 20, ZZ: 15, ZH: 12}, radial_clearance: {Z0: [0, 15],
     ZT: [-4, 15], ZZ: [-4, 0], ZH: [-7, -3]}, max_speed_of_size: 5, code_fields: {rail_stem: N1S15,
     rail_form: "T", joint: "N", rail_grade: "P", rail_preload: "T"}, note: "This is the rail for M4 bolts. It
     has a code as a single rail; for a set with it, ask NSK."}
  - {model: N1S20, size: 20, width: 20, height: 15.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.3, max_length: 3960,
     max_length_with: {material=stainless: 3500, material=coated_stainless: 3500}, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 4.5, block_shoulder_height: 5,
     parallelism_tolerance: {Z0: 22, Z1: 17, Z3: 15, ZT: 22, ZZ: 17, ZH: 15}, radial_clearance: {Z0: [0, 15],
     ZT: [-4, 15], ZZ: [-4, 0], ZH: [-7, -3]}, max_speed_of_size: 5, code_fields: {rail_stem: N1S20,
     rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
  - {model: N1S25, size: 25, width: 23, height: 18, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.1, max_length: 3960,
     max_length_with: {material=stainless: 3500, material=coated_stainless: 3500}, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {Z0: 30, Z1: 20, Z3: 15, ZT: 30, ZZ: 20, ZH: 15}, radial_clearance: {Z0: [0, 15],
     ZT: [-5, 15], ZZ: [-5, 0], ZH: [-9, -4]}, max_speed_of_size: 5, code_fields: {rail_stem: N1S25,
     rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
  - {model: N1S30, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 4.8, max_length: 4000,
     max_length_with: {material=stainless: 3500, material=coated_stainless: 3500}, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {Z0: 35, Z1: 25, Z3: 20, ZT: 35, ZZ: 25, ZH: 20}, radial_clearance: {Z0: [0, 15],
     ZT: [-5, 15], ZZ: [-5, 0], ZH: [-9, -4]}, max_speed_of_size: 5, code_fields: {rail_stem: N1S30,
     rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
  - {model: N1S35, size: 35, width: 34, height: 27.5, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 7, max_length: 4000,
     max_length_with: {material=stainless: 3500, material=coated_stainless: 3500}, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {Z0: 40, Z1: 30, Z3: 25, ZT: 40, ZZ: 30, ZH: 25}, radial_clearance: {Z0: [0, 15],
     ZT: [-5, 15], ZZ: [-6, 0], ZH: [-10, -4]}, max_speed_of_size: 5, code_fields: {rail_stem: N1S35,
     rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
blocks:
  - {model: NS15CL, rail: N1S15, form: square, height: 24, width: 34, length: 40.4, body_length: 23.6,
     clearance: 4.6, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 6, nipple_length: 3,
     dynamic_rating: 7250, static_rating: 9100, roll_moment: 45.5, pitch_moment: 24.5, yaw_moment: 20.5,
     pitch_moment_pair: 196, yaw_moment_pair: 165, mass: 0.14, preload_forces: {Z1: 49, Z3: 294},
     stiffness: {Z1: 78, Z3: 147}, lateral_stiffness: {Z1: 59, Z3: 108}, also_named: [NAS15CL],
     code_fields: {stem: NS15, block_stem: NAS15, shape: CL, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NS15AL, rail: N1S15, form: square, height: 24, width: 34, length: 56.8, body_length: 40,
     clearance: 4.6, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 6, nipple_length: 3, dynamic_rating: 11200, static_rating: 16900, roll_moment: 84.5,
     pitch_moment: 77, yaw_moment: 64.5, pitch_moment_pair: 470, yaw_moment_pair: 395, mass: 0.2,
     preload_forces: {Z1: 69, Z3: 390}, stiffness: {Z1: 127, Z3: 226}, lateral_stiffness: {Z1: 88, Z3: 167},
     also_named: [NAS15AL], code_fields: {stem: NS15, block_stem: NAS15, shape: AL, grade: "P",
     block_steel: "", block_preload: "", block_coating: "", block_class: ""}}
  - {model: NS20CL, rail: N1S20, form: square, height: 28, width: 42, length: 47.2, body_length: 30,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 7, nipple: M6x0.75,
     nipple_length: 11, dynamic_rating: 10600, static_rating: 13400, roll_moment: 91.5, pitch_moment: 46.5,
     yaw_moment: 39, pitch_moment_pair: 330, yaw_moment_pair: 279, mass: 0.19, preload_forces: {Z1: 69,
     Z3: 390}, stiffness: {Z1: 108, Z3: 186}, lateral_stiffness: {Z1: 78, Z3: 137}, also_named: [NAS20CL],
     code_fields: {stem: NS20, block_stem: NAS20, shape: CL, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NS20AL, rail: N1S20, form: square, height: 28, width: 42, length: 65.2, body_length: 48,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 7, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 15600, static_rating: 23500,
     roll_moment: 160, pitch_moment: 133, yaw_moment: 111, pitch_moment_pair: 755, yaw_moment_pair: 630,
     mass: 0.28, preload_forces: {Z1: 88, Z3: 540}, stiffness: {Z1: 147, Z3: 284},
     lateral_stiffness: {Z1: 108, Z3: 206}, also_named: [NAS20AL], code_fields: {stem: NS20,
     block_stem: NAS20, shape: AL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NS25CL, rail: N1S25, form: square, height: 33, width: 48, length: 59.6, body_length: 38,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 9, nipple: M6x0.75,
     nipple_length: 11, dynamic_rating: 17700, static_rating: 20800, roll_moment: 164, pitch_moment: 91,
     yaw_moment: 76, pitch_moment_pair: 655, yaw_moment_pair: 550, mass: 0.34, preload_forces: {Z1: 98,
     Z3: 635}, stiffness: {Z1: 127, Z3: 235}, lateral_stiffness: {Z1: 88, Z3: 177}, also_named: [NAS25CL],
     code_fields: {stem: NS25, block_stem: NAS25, shape: CL, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NS25AL, rail: N1S25, form: square, height: 33, width: 48, length: 81.6, body_length: 60,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 26100, static_rating: 36500,
     roll_moment: 286, pitch_moment: 258, yaw_moment: 217, pitch_moment_pair: 1470, yaw_moment_pair: 1230,
     mass: 0.51, preload_forces: {Z1: 147, Z3: 880}, stiffness: {Z1: 206, Z3: 370},
     lateral_stiffness: {Z1: 147, Z3: 275}, also_named: [NAS25AL], code_fields: {stem: NS25,
     block_stem: NAS25, shape: AL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NS30CL, rail: N1S30, form: square, height: 42, width: 60, length: 67.4, body_length: 42,
     clearance: 9, side_offset: 16, hole_spacing_across: 40, thread: M8, thread_depth: 12, nipple: M6x0.75,
     nipple_length: 11, dynamic_rating: 24700, static_rating: 29600, roll_moment: 282, pitch_moment: 139,
     yaw_moment: 116, pitch_moment_pair: 1080, yaw_moment_pair: 905, mass: 0.58, preload_forces: {Z1: 147,
     Z3: 980}, stiffness: {Z1: 147, Z3: 275}, lateral_stiffness: {Z1: 108, Z3: 206}, also_named: [NAS30CL],
     code_fields: {stem: NS30, block_stem: NAS30, shape: CL, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NS30AL, rail: N1S30, form: square, height: 42, width: 60, length: 96.4, body_length: 71,
     clearance: 9, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 38000, static_rating: 55000,
     roll_moment: 520, pitch_moment: 435, yaw_moment: 365, pitch_moment_pair: 2650, yaw_moment_pair: 2220,
     mass: 0.85, preload_forces: {Z1: 245, Z3: 1370}, stiffness: {Z1: 255, Z3: 460},
     lateral_stiffness: {Z1: 186, Z3: 345}, also_named: [NAS30AL], code_fields: {stem: NS30,
     block_stem: NAS30, shape: AL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NS35CL, rail: N1S35, form: square, height: 48, width: 70, length: 77, body_length: 49,
     clearance: 10.5, side_offset: 18, hole_spacing_across: 50, thread: M8, thread_depth: 12, nipple: M6x0.75,
     nipple_length: 11, dynamic_rating: 34500, static_rating: 40000, roll_moment: 465, pitch_moment: 220,
     yaw_moment: 185, pitch_moment_pair: 1670, yaw_moment_pair: 1400, mass: 0.86, preload_forces: {Z1: 245,
     Z3: 1370}, stiffness: {Z1: 186, Z3: 335}, lateral_stiffness: {Z1: 137, Z3: 245}, also_named: [NAS35CL],
     code_fields: {stem: NS35, block_stem: NAS35, shape: CL, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NS35AL, rail: N1S35, form: square, height: 48, width: 70, length: 108, body_length: 80,
     clearance: 10.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 52500, static_rating: 74500,
     roll_moment: 865, pitch_moment: 695, yaw_moment: 580, pitch_moment_pair: 4000, yaw_moment_pair: 3350,
     mass: 1.3, preload_forces: {Z1: 345, Z3: 1960}, stiffness: {Z1: 305, Z3: 550},
     lateral_stiffness: {Z1: 216, Z3: 400}, also_named: [NAS35AL], code_fields: {stem: NS35,
     block_stem: NAS35, shape: AL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NS15JM, rail: N1S15, form: flanged, height: 24, width: 52, length: 40.4, body_length: 23.6,
     clearance: 4.6, side_offset: 18.5, hole_spacing_across: 41, thread: M5, thread_depth: 7,
     through_hole: 4.4, flange_thickness: 8, nipple_length: 3, dynamic_rating: 7250, static_rating: 9100,
     roll_moment: 45.5, pitch_moment: 24.5, yaw_moment: 20.5, pitch_moment_pair: 196, yaw_moment_pair: 165,
     mass: 0.17, preload_forces: {Z1: 49, Z3: 294}, stiffness: {Z1: 78, Z3: 147}, lateral_stiffness: {Z1: 59,
     Z3: 108}, also_named: [NAS15JM], code_fields: {stem: NS15, block_stem: NAS15, shape: JM, grade: "P",
     block_steel: "", block_preload: "", block_coating: "", block_class: ""}}
  - {model: NS15EM, rail: N1S15, form: flanged, height: 24, width: 52, length: 56.8, body_length: 40,
     clearance: 4.6, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, thread: M5,
     thread_depth: 7, through_hole: 4.4, flange_thickness: 8, nipple_length: 3, dynamic_rating: 11200,
     static_rating: 16900, roll_moment: 84.5, pitch_moment: 77, yaw_moment: 64.5, pitch_moment_pair: 470,
     yaw_moment_pair: 395, mass: 0.26, preload_forces: {Z1: 69, Z3: 390}, stiffness: {Z1: 127, Z3: 226},
     lateral_stiffness: {Z1: 88, Z3: 167}, also_named: [NAS15EM], code_fields: {stem: NS15, block_stem: NAS15,
     shape: EM, grade: "P", block_steel: "", block_preload: "", block_coating: "", block_class: ""}}
  - {model: NS20JM, rail: N1S20, form: flanged, height: 28, width: 59, length: 47.2, body_length: 30,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, thread: M6, thread_depth: 9, through_hole: 5.3,
     flange_thickness: 10, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 10600, static_rating: 13400,
     roll_moment: 91.5, pitch_moment: 46.5, yaw_moment: 39, pitch_moment_pair: 330, yaw_moment_pair: 279,
     mass: 0.24, preload_forces: {Z1: 69, Z3: 390}, stiffness: {Z1: 108, Z3: 186}, lateral_stiffness: {Z1: 78,
     Z3: 137}, also_named: [NAS20JM], code_fields: {stem: NS20, block_stem: NAS20, shape: JM, grade: "P",
     block_steel: "", block_preload: "", block_coating: "", block_class: ""}, note: "A thread depth of 9.5 mm
     is printed in parentheses, which we take for the stainless block's."}
  - {model: NS20EM, rail: N1S20, form: flanged, height: 28, width: 59, length: 65.2, body_length: 48,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, thread: M6,
     thread_depth: 9, through_hole: 5.3, flange_thickness: 10, nipple: M6x0.75, nipple_length: 11,
     dynamic_rating: 15600, static_rating: 23500, roll_moment: 160, pitch_moment: 133, yaw_moment: 111,
     pitch_moment_pair: 755, yaw_moment_pair: 630, mass: 0.35, preload_forces: {Z1: 88, Z3: 540},
     stiffness: {Z1: 147, Z3: 284}, lateral_stiffness: {Z1: 108, Z3: 206}, also_named: [NAS20EM],
     code_fields: {stem: NS20, block_stem: NAS20, shape: EM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}, note: "A thread depth of 9.5 mm is printed in parentheses, which we
     take for the stainless block's."}
  - {model: NS25JM, rail: N1S25, form: flanged, height: 33, width: 73, length: 59.6, body_length: 38,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, thread: M8, thread_depth: 10, through_hole: 6.8,
     flange_thickness: 11, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 17700, static_rating: 20800,
     roll_moment: 164, pitch_moment: 91, yaw_moment: 76, pitch_moment_pair: 655, yaw_moment_pair: 550,
     mass: 0.44, preload_forces: {Z1: 98, Z3: 635}, stiffness: {Z1: 127, Z3: 235}, lateral_stiffness: {Z1: 88,
     Z3: 177}, also_named: [NAS25JM], code_fields: {stem: NS25, block_stem: NAS25, shape: JM, grade: "P",
     block_steel: "", block_preload: "", block_coating: "", block_class: ""}, note: "A thread depth of 11.5 mm
     is printed in parentheses, which we take for the stainless block's."}
  - {model: NS25EM, rail: N1S25, form: flanged, height: 33, width: 73, length: 81.6, body_length: 60,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, thread: M8,
     thread_depth: 10, through_hole: 6.8, flange_thickness: 11, nipple: M6x0.75, nipple_length: 11,
     dynamic_rating: 26100, static_rating: 36500, roll_moment: 286, pitch_moment: 258, yaw_moment: 217,
     pitch_moment_pair: 1470, yaw_moment_pair: 1230, mass: 0.66, preload_forces: {Z1: 147, Z3: 880},
     stiffness: {Z1: 206, Z3: 370}, lateral_stiffness: {Z1: 147, Z3: 275}, also_named: [NAS25EM],
     code_fields: {stem: NS25, block_stem: NAS25, shape: EM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}, note: "A thread depth of 11.5 mm is printed in parentheses, which we
     take for the stainless block's."}
  - {model: NS30JM, rail: N1S30, form: flanged, height: 42, width: 90, length: 67.4, body_length: 42,
     clearance: 9, side_offset: 31, hole_spacing_across: 72, thread: M10, thread_depth: 12, through_hole: 8.6,
     flange_thickness: 11, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 24700, static_rating: 29600,
     roll_moment: 282, pitch_moment: 139, yaw_moment: 116, pitch_moment_pair: 1080, yaw_moment_pair: 905,
     mass: 0.76, preload_forces: {Z1: 147, Z3: 980}, stiffness: {Z1: 147, Z3: 275},
     lateral_stiffness: {Z1: 108, Z3: 206}, also_named: [NAS30JM], code_fields: {stem: NS30,
     block_stem: NAS30, shape: JM, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}, note: "A thread depth of 14.5 mm is printed in parentheses, which we take for the
     stainless block's."}
  - {model: NS30EM, rail: N1S30, form: flanged, height: 42, width: 90, length: 96.4, body_length: 71,
     clearance: 9, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, thread: M10,
     thread_depth: 12, through_hole: 8.6, flange_thickness: 11, nipple: M6x0.75, nipple_length: 11,
     dynamic_rating: 38000, static_rating: 55000, roll_moment: 520, pitch_moment: 435, yaw_moment: 365,
     pitch_moment_pair: 2650, yaw_moment_pair: 2220, mass: 1.2, preload_forces: {Z1: 245, Z3: 1370},
     stiffness: {Z1: 255, Z3: 460}, lateral_stiffness: {Z1: 186, Z3: 345}, also_named: [NAS30EM],
     code_fields: {stem: NS30, block_stem: NAS30, shape: EM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}, note: "A thread depth of 14.5 mm is printed in parentheses, which we
     take for the stainless block's."}
  - {model: NS35JM, rail: N1S35, form: flanged, height: 48, width: 100, length: 77, body_length: 49,
     clearance: 10.5, side_offset: 33, hole_spacing_across: 82, thread: M10, thread_depth: 13,
     through_hole: 8.6, flange_thickness: 12, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 34500,
     static_rating: 40000, roll_moment: 465, pitch_moment: 220, yaw_moment: 185, pitch_moment_pair: 1670,
     yaw_moment_pair: 1400, mass: 1.2, preload_forces: {Z1: 245, Z3: 1370}, stiffness: {Z1: 186, Z3: 335},
     lateral_stiffness: {Z1: 137, Z3: 245}, also_named: [NAS35JM], code_fields: {stem: NS35,
     block_stem: NAS35, shape: JM, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}, note: "A thread depth of 14.5 mm is printed in parentheses, which we take for the
     stainless block's."}
  - {model: NS35EM, rail: N1S35, form: flanged, height: 48, width: 100, length: 108, body_length: 80,
     clearance: 10.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, thread: M10,
     thread_depth: 13, through_hole: 8.6, flange_thickness: 12, nipple: M6x0.75, nipple_length: 11,
     dynamic_rating: 52500, static_rating: 74500, roll_moment: 865, pitch_moment: 695, yaw_moment: 580,
     pitch_moment_pair: 4000, yaw_moment_pair: 3350, mass: 1.7, preload_forces: {Z1: 345, Z3: 1960},
     stiffness: {Z1: 305, Z3: 550}, lateral_stiffness: {Z1: 216, Z3: 400}, also_named: [NAS35EM],
     code_fields: {stem: NS35, block_stem: NAS35, shape: EM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}, note: "A thread depth of 14.5 mm is printed in parentheses, which we
     take for the stainless block's."}
