# NSK NH series. Dimensions, ratings, masses and order codes from NSK's Russian catalog of the NH and NS series,
# pages 16 to 21; accuracy from pages 7 and 8, preload and stiffness from 9 and 10, materials from 12, and
# mounting data and limits from 13 and 14. Model-transcribed.
format: 1
vendor: NSK
series: NH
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
  max_speed_of_size: "The table's cells are merged. We read 300 m/min up to size 35, 200 for 45 and 55, and 150
    for 65."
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
  - {when: {size: [35, 45, 55, 65]}, allow: {material: [steel, coated]}}
  - {when: {size: [45, 55, 65]}, allow: {lubricator: [none, K1]}}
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
  - {sizes: [45, 55, 65], rail: {tolerances: {P3: {height: 10, side_offset: 15, height_variation: 3,
     side_offset_variation: 3}, P4: {height: 10, side_offset: 15, height_variation: 5,
     side_offset_variation: 7}, P5: {height: 20, side_offset: 25, height_variation: 7,
     side_offset_variation: 10}, P6: {height: 40, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, PN: {height: 80, side_offset: 100, height_variation: 25,
     side_offset_variation: 30}, PH: {height: 30, side_offset: 35, height_variation: 20,
     side_offset_variation: 20}, PC: {height: 30, side_offset: 35, height_variation: 20,
     side_offset_variation: 30}}}}
rails:
  - {model: N1H15, size: 15, width: 15, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.6, max_length: 2980,
     max_length_with: {material=stainless: 1800, material=coated_stainless: 1800}, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 4, block_shoulder_height: 4,
     parallelism_tolerance: {Z0: 22, Z1: 18, Z3: 13, ZT: 22, ZZ: 18, ZH: 13}, radial_clearance: {Z0: [0, 15],
     ZT: [-4, 15], ZZ: [-4, 0], ZH: [-7, -3]}, max_speed_of_size: 5, code_fields: {rail_stem: N1H15,
     rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
  - {model: N1H20, size: 20, width: 20, height: 18, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.6, max_length: 3960,
     max_length_with: {material=stainless: 3500, material=coated_stainless: 3500}, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 4.5, block_shoulder_height: 5,
     parallelism_tolerance: {Z0: 30, Z1: 20, Z3: 15, ZT: 30, ZZ: 20, ZH: 15}, radial_clearance: {Z0: [0, 15],
     ZT: [-5, 15], ZZ: [-5, 0], ZH: [-8, -3]}, max_speed_of_size: 5, code_fields: {rail_stem: N1H20,
     rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
  - {model: N1H25, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.6, max_length: 3960,
     max_length_with: {material=stainless: 3500, material=coated_stainless: 3500}, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {Z0: 40, Z1: 25, Z3: 20, ZT: 40, ZZ: 25, ZH: 20}, radial_clearance: {Z0: [0, 15],
     ZT: [-5, 15], ZZ: [-5, 0], ZH: [-9, -4]}, max_speed_of_size: 5, code_fields: {rail_stem: N1H25,
     rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
  - {model: N1H30, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 5.2, max_length: 4000,
     max_length_with: {material=stainless: 3500, material=coated_stainless: 3500}, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {Z0: 45, Z1: 30, Z3: 25, ZT: 45, ZZ: 30, ZH: 25}, radial_clearance: {Z0: [0, 15],
     ZT: [-5, 15], ZZ: [-7, 0], ZH: [-12, -5]}, max_speed_of_size: 5, code_fields: {rail_stem: N1H30,
     rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
  - {model: N1H35, size: 35, width: 34, height: 29, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 7.2, max_length: 4000,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {Z0: 55, Z1: 35, Z3: 30, ZT: 55, ZZ: 35, ZH: 30}, radial_clearance: {Z0: [0, 15],
     ZT: [-5, 15], ZZ: [-7, 0], ZH: [-12, -5]}, max_speed_of_size: 5, code_fields: {rail_stem: N1H35,
     rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
  - {model: N1H45, size: 45, width: 45, height: 38, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 12.3, max_length: 3990,
     rail_corner_radius: 0.7, block_corner_radius: 0.7, rail_shoulder_height: 8, block_shoulder_height: 8,
     parallelism_tolerance: {Z0: 65, Z1: 45, Z3: 40, ZT: 65, ZZ: 45, ZH: 40}, radial_clearance: {Z0: [0, 15],
     ZT: [-5, 15], ZZ: [-7, 0], ZH: [-14, -7]}, max_speed_of_size: 3.33, code_fields: {rail_stem: N1H45,
     rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
  - {model: N1H55, size: 55, width: 53, height: 44, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 16.9, max_length: 3960,
     rail_corner_radius: 0.7, block_corner_radius: 0.7, rail_shoulder_height: 10, block_shoulder_height: 10,
     parallelism_tolerance: {Z0: 80, Z1: 55, Z3: 45, ZT: 80, ZZ: 55, ZH: 45}, radial_clearance: {Z0: [0, 15],
     ZT: [-5, 15], ZZ: [-9, 0], ZH: [-18, -9]}, max_speed_of_size: 3.33, code_fields: {rail_stem: N1H55,
     rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
  - {model: N1H65, size: 65, width: 63, height: 53, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 24.3, max_length: 3900,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 11, block_shoulder_height: 11,
     parallelism_tolerance: {Z0: 110, Z1: 70, Z3: 60, ZT: 110, ZZ: 70, ZH: 60},
     radial_clearance: {Z0: [0, 15], ZT: [-5, 15], ZZ: [-9, 0], ZH: [-19, -10]}, max_speed_of_size: 2.5,
     code_fields: {rail_stem: N1H65, rail_form: "L", joint: "N", rail_grade: "P", rail_preload: "T"}}
blocks:
  - {model: NH15AN, rail: N1H15, form: square, height: 28, width: 34, length: 55, body_length: 39,
     clearance: 4.6, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 6, nipple_length: 3.3, dynamic_rating: 14200, static_rating: 20700, roll_moment: 108,
     pitch_moment: 94.5, yaw_moment: 79.5, pitch_moment_pair: 575, yaw_moment_pair: 480, mass: 0.18,
     preload_forces: {Z1: 78, Z3: 490}, stiffness: {Z1: 137, Z3: 226}, lateral_stiffness: {Z1: 98, Z3: 186},
     also_named: [NAH15AN], code_fields: {stem: NH15, block_stem: NAH15, shape: AN, grade: "P",
     block_steel: "", block_preload: "", block_coating: "", block_class: ""}}
  - {model: NH15BN, rail: N1H15, form: square, height: 28, width: 34, length: 74, body_length: 58,
     clearance: 4.6, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 6, nipple_length: 3.3, dynamic_rating: 18100, static_rating: 32000, roll_moment: 166,
     pitch_moment: 216, yaw_moment: 181, pitch_moment_pair: 1150, yaw_moment_pair: 965, mass: 0.26,
     preload_forces: {Z1: 98, Z3: 685}, stiffness: {Z1: 196, Z3: 345}, lateral_stiffness: {Z1: 137, Z3: 284},
     also_named: [NAH15BN], code_fields: {stem: NH15, block_stem: NAH15, shape: BN, grade: "P",
     block_steel: "", block_preload: "", block_coating: "", block_class: ""}}
  - {model: NH20AN, rail: N1H20, form: square, height: 30, width: 44, length: 69.8, body_length: 50,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 23700, static_rating: 32500,
     roll_moment: 219, pitch_moment: 185, yaw_moment: 155, pitch_moment_pair: 1140, yaw_moment_pair: 955,
     mass: 0.33, preload_forces: {Z1: 147, Z3: 835}, stiffness: {Z1: 186, Z3: 335},
     lateral_stiffness: {Z1: 137, Z3: 245}, also_named: [NAH20AN], code_fields: {stem: NH20,
     block_stem: NAH20, shape: AN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH20BN, rail: N1H20, form: square, height: 30, width: 44, length: 91.8, body_length: 72,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 6, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 30000, static_rating: 50500,
     roll_moment: 340, pitch_moment: 420, yaw_moment: 355, pitch_moment_pair: 2230, yaw_moment_pair: 1870,
     mass: 0.48, preload_forces: {Z1: 196, Z3: 1080}, stiffness: {Z1: 265, Z3: 480},
     lateral_stiffness: {Z1: 196, Z3: 355}, also_named: [NAH20BN], code_fields: {stem: NH20,
     block_stem: NAH20, shape: BN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH25AN, rail: N1H25, form: square, height: 40, width: 48, length: 79, body_length: 58,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 33500, static_rating: 46000,
     roll_moment: 360, pitch_moment: 320, yaw_moment: 267, pitch_moment_pair: 1840, yaw_moment_pair: 1540,
     mass: 0.55, preload_forces: {Z1: 196, Z3: 1270}, stiffness: {Z1: 206, Z3: 380},
     lateral_stiffness: {Z1: 147, Z3: 284}, also_named: [NAH25AN], code_fields: {stem: NH25,
     block_stem: NAH25, shape: AN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH25BN, rail: N1H25, form: square, height: 40, width: 48, length: 107, body_length: 86,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 9, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 45500, static_rating: 71000,
     roll_moment: 555, pitch_moment: 725, yaw_moment: 610, pitch_moment_pair: 3700, yaw_moment_pair: 3100,
     mass: 0.82, preload_forces: {Z1: 245, Z3: 1570}, stiffness: {Z1: 294, Z3: 560},
     lateral_stiffness: {Z1: 216, Z3: 400}, also_named: [NAH25BN], code_fields: {stem: NH25,
     block_stem: NAH25, shape: BN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH30AN, rail: N1H30, form: square, height: 45, width: 60, length: 85.6, body_length: 59,
     clearance: 9, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 41000, static_rating: 51500,
     roll_moment: 490, pitch_moment: 350, yaw_moment: 292, pitch_moment_pair: 2290, yaw_moment_pair: 1920,
     mass: 0.77, preload_forces: {Z1: 245, Z3: 1570}, stiffness: {Z1: 216, Z3: 400},
     lateral_stiffness: {Z1: 157, Z3: 294}, also_named: [NAH30AN], code_fields: {stem: NH30,
     block_stem: NAH30, shape: AN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH30BN, rail: N1H30, form: square, height: 45, width: 60, length: 124.6, body_length: 98,
     clearance: 9, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 61000, static_rating: 91500,
     roll_moment: 870, pitch_moment: 1030, yaw_moment: 865, pitch_moment_pair: 5600, yaw_moment_pair: 4700,
     mass: 1.3, preload_forces: {Z1: 390, Z3: 2260}, stiffness: {Z1: 360, Z3: 665},
     lateral_stiffness: {Z1: 265, Z3: 480}, also_named: [NAH30BN], code_fields: {stem: NH30,
     block_stem: NAH30, shape: BN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH35AN, rail: N1H35, form: square, height: 55, width: 70, length: 109, body_length: 80,
     clearance: 9.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 62500, static_rating: 80500,
     roll_moment: 950, pitch_moment: 755, yaw_moment: 630, pitch_moment_pair: 4500, yaw_moment_pair: 3800,
     mass: 1.5, preload_forces: {Z1: 390, Z3: 2350}, stiffness: {Z1: 305, Z3: 560},
     lateral_stiffness: {Z1: 216, Z3: 390}, also_named: [NAH35AN], code_fields: {stem: NH35,
     block_stem: NAH35, shape: AN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH35BN, rail: N1H35, form: square, height: 55, width: 70, length: 143, body_length: 114,
     clearance: 9.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 81000, static_rating: 117000,
     roll_moment: 1380, pitch_moment: 1530, yaw_moment: 1280, pitch_moment_pair: 8350, yaw_moment_pair: 7000,
     mass: 2.1, preload_forces: {Z1: 490, Z3: 2940}, stiffness: {Z1: 430, Z3: 795},
     lateral_stiffness: {Z1: 305, Z3: 570}, also_named: [NAH35BN], code_fields: {stem: NH35,
     block_stem: NAH35, shape: BN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH45AN, rail: N1H45, form: square, height: 70, width: 86, length: 139, body_length: 105,
     clearance: 14, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple: Rc1/8, nipple_length: 13, dynamic_rating: 107000, static_rating: 140000,
     roll_moment: 2140, pitch_moment: 1740, yaw_moment: 1460, pitch_moment_pair: 9750, yaw_moment_pair: 8150,
     mass: 3, preload_forces: {Z1: 635, Z3: 3900}, stiffness: {Z1: 400, Z3: 745}, lateral_stiffness: {Z1: 284,
     Z3: 540}, also_named: [NAH45AN], code_fields: {stem: NH45, block_stem: NAH45, shape: AN, grade: "P",
     block_steel: "", block_preload: "", block_coating: "", block_class: ""}}
  - {model: NH45BN, rail: N1H45, form: square, height: 70, width: 86, length: 171, body_length: 137,
     clearance: 14, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple: Rc1/8, nipple_length: 13, dynamic_rating: 131000, static_rating: 187000,
     roll_moment: 2860, pitch_moment: 3000, yaw_moment: 2520, pitch_moment_pair: 15600,
     yaw_moment_pair: 13100, mass: 3.9, preload_forces: {Z1: 785, Z3: 4800}, stiffness: {Z1: 520, Z3: 960},
     lateral_stiffness: {Z1: 370, Z3: 695}, also_named: [NAH45BN], code_fields: {stem: NH45,
     block_stem: NAH45, shape: BN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH55AN, rail: N1H55, form: square, height: 80, width: 100, length: 163, body_length: 126,
     clearance: 15, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple: Rc1/8, nipple_length: 13, dynamic_rating: 158000, static_rating: 198000,
     roll_moment: 3600, pitch_moment: 3000, yaw_moment: 2510, pitch_moment_pair: 16300,
     yaw_moment_pair: 13700, mass: 4.7, preload_forces: {Z1: 980, Z3: 5900}, stiffness: {Z1: 490, Z3: 910},
     lateral_stiffness: {Z1: 345, Z3: 645}, also_named: [NAH55AN], code_fields: {stem: NH55,
     block_stem: NAH55, shape: AN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH55BN, rail: N1H55, form: square, height: 80, width: 100, length: 201, body_length: 164,
     clearance: 15, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple: Rc1/8, nipple_length: 13, dynamic_rating: 193000, static_rating: 264000,
     roll_moment: 4850, pitch_moment: 5150, yaw_moment: 4350, pitch_moment_pair: 26300,
     yaw_moment_pair: 22100, mass: 6.1, preload_forces: {Z1: 1180, Z3: 7050}, stiffness: {Z1: 635, Z3: 1170},
     lateral_stiffness: {Z1: 440, Z3: 835}, also_named: [NAH55BN], code_fields: {stem: NH55,
     block_stem: NAH55, shape: BN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH65AN, rail: N1H65, form: square, height: 90, width: 126, length: 193, body_length: 147,
     clearance: 16, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, nipple: Rc1/8, nipple_length: 13, dynamic_rating: 239000, static_rating: 281000,
     roll_moment: 6150, pitch_moment: 4950, yaw_moment: 4150, pitch_moment_pair: 27900,
     yaw_moment_pair: 23400, mass: 7.7, preload_forces: {Z1: 1470, Z3: 8900}, stiffness: {Z1: 580, Z3: 1070},
     lateral_stiffness: {Z1: 400, Z3: 755}, also_named: [NAH65AN], code_fields: {stem: NH65,
     block_stem: NAH65, shape: AN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH65BN, rail: N1H65, form: square, height: 90, width: 126, length: 253, body_length: 207,
     clearance: 16, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120, thread: M16,
     thread_depth: 20, nipple: Rc1/8, nipple_length: 13, dynamic_rating: 310000, static_rating: 410000,
     roll_moment: 8950, pitch_moment: 10100, yaw_moment: 8450, pitch_moment_pair: 51500,
     yaw_moment_pair: 43500, mass: 10.8, preload_forces: {Z1: 1860, Z3: 11300}, stiffness: {Z1: 805,
     Z3: 1480}, lateral_stiffness: {Z1: 550, Z3: 1040}, also_named: [NAH65BN], code_fields: {stem: NH65,
     block_stem: NAH65, shape: BN, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH25AL, rail: N1H25, form: square, height: 36, width: 48, length: 79, body_length: 58,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 6, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 33500, static_rating: 46000,
     roll_moment: 360, pitch_moment: 320, yaw_moment: 267, pitch_moment_pair: 1840, yaw_moment_pair: 1540,
     mass: 0.46, preload_forces: {Z1: 196, Z3: 1270}, stiffness: {Z1: 206, Z3: 380},
     lateral_stiffness: {Z1: 147, Z3: 284}, also_named: [NAH25AL], code_fields: {stem: NH25,
     block_stem: NAH25, shape: AL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH25BL, rail: N1H25, form: square, height: 36, width: 48, length: 107, body_length: 86,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 6, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 45500, static_rating: 71000,
     roll_moment: 555, pitch_moment: 725, yaw_moment: 610, pitch_moment_pair: 3700, yaw_moment_pair: 3100,
     mass: 0.69, preload_forces: {Z1: 245, Z3: 1570}, stiffness: {Z1: 294, Z3: 560},
     lateral_stiffness: {Z1: 216, Z3: 400}, also_named: [NAH25BL], code_fields: {stem: NH25,
     block_stem: NAH25, shape: BL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH30AL, rail: N1H30, form: square, height: 42, width: 60, length: 85.6, body_length: 59,
     clearance: 9, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 8, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 41000, static_rating: 51500,
     roll_moment: 490, pitch_moment: 350, yaw_moment: 292, pitch_moment_pair: 2290, yaw_moment_pair: 1920,
     mass: 0.69, preload_forces: {Z1: 245, Z3: 1570}, stiffness: {Z1: 216, Z3: 400},
     lateral_stiffness: {Z1: 157, Z3: 294}, also_named: [NAH30AL], code_fields: {stem: NH30,
     block_stem: NAH30, shape: AL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH30BL, rail: N1H30, form: square, height: 42, width: 60, length: 124.6, body_length: 98,
     clearance: 9, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 8, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 61000, static_rating: 91500,
     roll_moment: 870, pitch_moment: 1030, yaw_moment: 865, pitch_moment_pair: 5600, yaw_moment_pair: 4700,
     mass: 1.16, preload_forces: {Z1: 390, Z3: 2260}, stiffness: {Z1: 360, Z3: 665},
     lateral_stiffness: {Z1: 265, Z3: 480}, also_named: [NAH30BL], code_fields: {stem: NH30,
     block_stem: NAH30, shape: BL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH35AL, rail: N1H35, form: square, height: 48, width: 70, length: 109, body_length: 80,
     clearance: 9.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 8, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 62500, static_rating: 80500,
     roll_moment: 950, pitch_moment: 755, yaw_moment: 630, pitch_moment_pair: 4500, yaw_moment_pair: 3800,
     mass: 1.2, preload_forces: {Z1: 390, Z3: 2350}, stiffness: {Z1: 305, Z3: 560},
     lateral_stiffness: {Z1: 216, Z3: 390}, also_named: [NAH35AL], code_fields: {stem: NH35,
     block_stem: NAH35, shape: AL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH35BL, rail: N1H35, form: square, height: 48, width: 70, length: 143, body_length: 114,
     clearance: 9.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 8, nipple: M6x0.75, nipple_length: 11, dynamic_rating: 81000, static_rating: 117000,
     roll_moment: 1380, pitch_moment: 1530, yaw_moment: 1280, pitch_moment_pair: 8350, yaw_moment_pair: 7000,
     mass: 1.7, preload_forces: {Z1: 490, Z3: 2940}, stiffness: {Z1: 430, Z3: 795},
     lateral_stiffness: {Z1: 305, Z3: 570}, also_named: [NAH35BL], code_fields: {stem: NH35,
     block_stem: NAH35, shape: BL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH45AL, rail: N1H45, form: square, height: 60, width: 86, length: 139, body_length: 105,
     clearance: 14, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 10, nipple: Rc1/8, nipple_length: 13, dynamic_rating: 107000, static_rating: 140000,
     roll_moment: 2140, pitch_moment: 1740, yaw_moment: 1460, pitch_moment_pair: 9750, yaw_moment_pair: 8150,
     mass: 2.2, preload_forces: {Z1: 635, Z3: 3900}, stiffness: {Z1: 400, Z3: 745},
     lateral_stiffness: {Z1: 284, Z3: 540}, also_named: [NAH45AL], code_fields: {stem: NH45,
     block_stem: NAH45, shape: AL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH45BL, rail: N1H45, form: square, height: 60, width: 86, length: 171, body_length: 137,
     clearance: 14, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 10, nipple: Rc1/8, nipple_length: 13, dynamic_rating: 131000, static_rating: 187000,
     roll_moment: 2860, pitch_moment: 3000, yaw_moment: 2520, pitch_moment_pair: 15600,
     yaw_moment_pair: 13100, mass: 2.9, preload_forces: {Z1: 785, Z3: 4800}, stiffness: {Z1: 520, Z3: 960},
     lateral_stiffness: {Z1: 370, Z3: 695}, also_named: [NAH45BL], code_fields: {stem: NH45,
     block_stem: NAH45, shape: BL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH55AL, rail: N1H55, form: square, height: 70, width: 100, length: 163, body_length: 126,
     clearance: 15, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 13, nipple: Rc1/8, nipple_length: 13, dynamic_rating: 158000, static_rating: 198000,
     roll_moment: 3600, pitch_moment: 3000, yaw_moment: 2510, pitch_moment_pair: 16300,
     yaw_moment_pair: 13700, mass: 3.7, preload_forces: {Z1: 980, Z3: 5900}, stiffness: {Z1: 490, Z3: 910},
     lateral_stiffness: {Z1: 345, Z3: 645}, also_named: [NAH55AL], code_fields: {stem: NH55,
     block_stem: NAH55, shape: AL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH55BL, rail: N1H55, form: square, height: 70, width: 100, length: 201, body_length: 164,
     clearance: 15, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 13, nipple: Rc1/8, nipple_length: 13, dynamic_rating: 193000, static_rating: 264000,
     roll_moment: 4850, pitch_moment: 5150, yaw_moment: 4350, pitch_moment_pair: 26300,
     yaw_moment_pair: 22100, mass: 4.7, preload_forces: {Z1: 1180, Z3: 7050}, stiffness: {Z1: 635, Z3: 1170},
     lateral_stiffness: {Z1: 440, Z3: 835}, also_named: [NAH55BL], code_fields: {stem: NH55,
     block_stem: NAH55, shape: BL, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH15EM, rail: N1H15, form: flanged, height: 24, width: 47, length: 55, body_length: 39,
     clearance: 4.6, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     thread_depth: 7, through_hole: 4.4, flange_thickness: 8, nipple_length: 3.3, dynamic_rating: 14200,
     static_rating: 20700, roll_moment: 108, pitch_moment: 94.5, yaw_moment: 79.5, pitch_moment_pair: 575,
     yaw_moment_pair: 480, mass: 0.17, preload_forces: {Z1: 78, Z3: 490}, stiffness: {Z1: 137, Z3: 226},
     lateral_stiffness: {Z1: 98, Z3: 186}, also_named: [NAH15EM], code_fields: {stem: NH15, block_stem: NAH15,
     shape: EM, grade: "P", block_steel: "", block_preload: "", block_coating: "", block_class: ""}}
  - {model: NH15GM, rail: N1H15, form: flanged, height: 24, width: 47, length: 74, body_length: 58,
     clearance: 4.6, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     thread_depth: 7, through_hole: 4.4, flange_thickness: 8, nipple_length: 3.3, dynamic_rating: 18100,
     static_rating: 32000, roll_moment: 166, pitch_moment: 216, yaw_moment: 181, pitch_moment_pair: 1150,
     yaw_moment_pair: 965, mass: 0.25, preload_forces: {Z1: 98, Z3: 685}, stiffness: {Z1: 196, Z3: 345},
     lateral_stiffness: {Z1: 137, Z3: 284}, also_named: [NAH15GM], code_fields: {stem: NH15,
     block_stem: NAH15, shape: GM, grade: "P", block_steel: "", block_preload: "", block_coating: "",
     block_class: ""}}
  - {model: NH20EM, rail: N1H20, form: flanged, height: 30, width: 63, length: 69.8, body_length: 50,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     thread_depth: 9.5, through_hole: 5.3, flange_thickness: 10, nipple: M6x0.75, nipple_length: 11,
     dynamic_rating: 23700, static_rating: 32500, roll_moment: 219, pitch_moment: 185, yaw_moment: 155,
     pitch_moment_pair: 1140, yaw_moment_pair: 955, mass: 0.45, preload_forces: {Z1: 147, Z3: 835},
     stiffness: {Z1: 186, Z3: 335}, lateral_stiffness: {Z1: 137, Z3: 245}, also_named: [NAH20EM],
     code_fields: {stem: NH20, block_stem: NAH20, shape: EM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NH20GM, rail: N1H20, form: flanged, height: 30, width: 63, length: 91.8, body_length: 72,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     thread_depth: 9.5, through_hole: 5.3, flange_thickness: 10, nipple: M6x0.75, nipple_length: 11,
     dynamic_rating: 30000, static_rating: 50500, roll_moment: 340, pitch_moment: 420, yaw_moment: 355,
     pitch_moment_pair: 2230, yaw_moment_pair: 1870, mass: 0.65, preload_forces: {Z1: 196, Z3: 1080},
     stiffness: {Z1: 265, Z3: 480}, lateral_stiffness: {Z1: 196, Z3: 355}, also_named: [NAH20GM],
     code_fields: {stem: NH20, block_stem: NAH20, shape: GM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NH25EM, rail: N1H25, form: flanged, height: 36, width: 70, length: 79, body_length: 58,
     clearance: 7, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     thread_depth: 10, through_hole: 6.8, flange_thickness: 11, nipple: M6x0.75, nipple_length: 11,
     dynamic_rating: 33500, static_rating: 46000, roll_moment: 360, pitch_moment: 320, yaw_moment: 267,
     pitch_moment_pair: 1840, yaw_moment_pair: 1540, mass: 0.63, preload_forces: {Z1: 196, Z3: 1270},
     stiffness: {Z1: 206, Z3: 380}, lateral_stiffness: {Z1: 147, Z3: 284}, also_named: [NAH25EM],
     code_fields: {stem: NH25, block_stem: NAH25, shape: EM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}, note: "A thread depth of 11.5 mm is printed in parentheses, which we
     take for the stainless block's."}
  - {model: NH25GM, rail: N1H25, form: flanged, height: 36, width: 70, length: 107, body_length: 86,
     clearance: 7, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     thread_depth: 10, through_hole: 6.8, flange_thickness: 11, nipple: M6x0.75, nipple_length: 11,
     dynamic_rating: 45500, static_rating: 71000, roll_moment: 555, pitch_moment: 725, yaw_moment: 610,
     pitch_moment_pair: 3700, yaw_moment_pair: 3100, mass: 0.93, preload_forces: {Z1: 245, Z3: 1570},
     stiffness: {Z1: 294, Z3: 560}, lateral_stiffness: {Z1: 216, Z3: 400}, also_named: [NAH25GM],
     code_fields: {stem: NH25, block_stem: NAH25, shape: GM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}, note: "A thread depth of 11.5 mm is printed in parentheses, which we
     take for the stainless block's."}
  - {model: NH30EM, rail: N1H30, form: flanged, height: 42, width: 90, length: 98.6, body_length: 72,
     clearance: 9, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     thread_depth: 12, through_hole: 8.6, flange_thickness: 11, nipple: M6x0.75, nipple_length: 11,
     dynamic_rating: 47000, static_rating: 63000, roll_moment: 600, pitch_moment: 505, yaw_moment: 425,
     pitch_moment_pair: 3150, yaw_moment_pair: 2650, mass: 1.2, preload_forces: {Z1: 294, Z3: 1770},
     stiffness: {Z1: 265, Z3: 480}, lateral_stiffness: {Z1: 186, Z3: 355}, also_named: [NAH30EM],
     code_fields: {stem: NH30, block_stem: NAH30, shape: EM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}, note: "A thread depth of 14.5 mm is printed in parentheses, which we
     take for the stainless block's."}
  - {model: NH30GM, rail: N1H30, form: flanged, height: 42, width: 90, length: 124.6, body_length: 98,
     clearance: 9, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     thread_depth: 12, through_hole: 8.6, flange_thickness: 11, nipple: M6x0.75, nipple_length: 11,
     dynamic_rating: 61000, static_rating: 91500, roll_moment: 870, pitch_moment: 1030, yaw_moment: 865,
     pitch_moment_pair: 5600, yaw_moment_pair: 4700, mass: 1.6, preload_forces: {Z1: 390, Z3: 2260},
     stiffness: {Z1: 360, Z3: 665}, lateral_stiffness: {Z1: 265, Z3: 480}, also_named: [NAH30GM],
     code_fields: {stem: NH30, block_stem: NAH30, shape: GM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}, note: "A thread depth of 14.5 mm is printed in parentheses, which we
     take for the stainless block's."}
  - {model: NH35EM, rail: N1H35, form: flanged, height: 48, width: 100, length: 109, body_length: 80,
     clearance: 9.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     thread_depth: 13, through_hole: 8.6, flange_thickness: 12, nipple: M6x0.75, nipple_length: 11,
     dynamic_rating: 62500, static_rating: 80500, roll_moment: 950, pitch_moment: 755, yaw_moment: 630,
     pitch_moment_pair: 4500, yaw_moment_pair: 3800, mass: 1.7, preload_forces: {Z1: 390, Z3: 2350},
     stiffness: {Z1: 305, Z3: 560}, lateral_stiffness: {Z1: 216, Z3: 390}, also_named: [NAH35EM],
     code_fields: {stem: NH35, block_stem: NAH35, shape: EM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NH35GM, rail: N1H35, form: flanged, height: 48, width: 100, length: 143, body_length: 114,
     clearance: 9.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     thread_depth: 13, through_hole: 8.6, flange_thickness: 12, nipple: M6x0.75, nipple_length: 11,
     dynamic_rating: 81000, static_rating: 117000, roll_moment: 1380, pitch_moment: 1530, yaw_moment: 1280,
     pitch_moment_pair: 8350, yaw_moment_pair: 7000, mass: 2.4, preload_forces: {Z1: 490, Z3: 2940},
     stiffness: {Z1: 430, Z3: 795}, lateral_stiffness: {Z1: 305, Z3: 570}, also_named: [NAH35GM],
     code_fields: {stem: NH35, block_stem: NAH35, shape: GM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NH45EM, rail: N1H45, form: flanged, height: 60, width: 120, length: 139, body_length: 105,
     clearance: 14, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     thread_depth: 15, through_hole: 10.5, flange_thickness: 13, nipple: Rc1/8, nipple_length: 13,
     dynamic_rating: 107000, static_rating: 140000, roll_moment: 2140, pitch_moment: 1740, yaw_moment: 1460,
     pitch_moment_pair: 9750, yaw_moment_pair: 8150, mass: 3, preload_forces: {Z1: 635, Z3: 3900},
     stiffness: {Z1: 400, Z3: 745}, lateral_stiffness: {Z1: 284, Z3: 540}, also_named: [NAH45EM],
     code_fields: {stem: NH45, block_stem: NAH45, shape: EM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NH45GM, rail: N1H45, form: flanged, height: 60, width: 120, length: 171, body_length: 137,
     clearance: 14, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     thread_depth: 15, through_hole: 10.5, flange_thickness: 13, nipple: Rc1/8, nipple_length: 13,
     dynamic_rating: 131000, static_rating: 187000, roll_moment: 2860, pitch_moment: 3000, yaw_moment: 2520,
     pitch_moment_pair: 15600, yaw_moment_pair: 13100, mass: 3.9, preload_forces: {Z1: 785, Z3: 4800},
     stiffness: {Z1: 520, Z3: 960}, lateral_stiffness: {Z1: 370, Z3: 695}, also_named: [NAH45GM],
     code_fields: {stem: NH45, block_stem: NAH45, shape: GM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NH55EM, rail: N1H55, form: flanged, height: 70, width: 140, length: 163, body_length: 126,
     clearance: 15, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     thread_depth: 18, through_hole: 12.5, flange_thickness: 15, nipple: Rc1/8, nipple_length: 13,
     dynamic_rating: 158000, static_rating: 198000, roll_moment: 3600, pitch_moment: 3000, yaw_moment: 2510,
     pitch_moment_pair: 16300, yaw_moment_pair: 13700, mass: 5, preload_forces: {Z1: 980, Z3: 5900},
     stiffness: {Z1: 490, Z3: 910}, lateral_stiffness: {Z1: 345, Z3: 645}, also_named: [NAH55EM],
     code_fields: {stem: NH55, block_stem: NAH55, shape: EM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NH55GM, rail: N1H55, form: flanged, height: 70, width: 140, length: 201, body_length: 164,
     clearance: 15, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     thread_depth: 18, through_hole: 12.5, flange_thickness: 15, nipple: Rc1/8, nipple_length: 13,
     dynamic_rating: 193000, static_rating: 264000, roll_moment: 4850, pitch_moment: 5150, yaw_moment: 4350,
     pitch_moment_pair: 26300, yaw_moment_pair: 22100, mass: 6.5, preload_forces: {Z1: 1180, Z3: 7050},
     stiffness: {Z1: 635, Z3: 1170}, lateral_stiffness: {Z1: 440, Z3: 835}, also_named: [NAH55GM],
     code_fields: {stem: NH55, block_stem: NAH55, shape: GM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NH65EM, rail: N1H65, form: flanged, height: 90, width: 170, length: 193, body_length: 147,
     clearance: 16, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     thread_depth: 24, through_hole: 14.6, flange_thickness: 23, nipple: Rc1/8, nipple_length: 13,
     dynamic_rating: 239000, static_rating: 281000, roll_moment: 6150, pitch_moment: 4950, yaw_moment: 4150,
     pitch_moment_pair: 27900, yaw_moment_pair: 23400, mass: 10, preload_forces: {Z1: 1470, Z3: 8900},
     stiffness: {Z1: 580, Z3: 1070}, lateral_stiffness: {Z1: 400, Z3: 755}, also_named: [NAH65EM],
     code_fields: {stem: NH65, block_stem: NAH65, shape: EM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
  - {model: NH65GM, rail: N1H65, form: flanged, height: 90, width: 170, length: 253, body_length: 207,
     clearance: 16, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     thread_depth: 24, through_hole: 14.6, flange_thickness: 23, nipple: Rc1/8, nipple_length: 13,
     dynamic_rating: 310000, static_rating: 410000, roll_moment: 8950, pitch_moment: 10100, yaw_moment: 8450,
     pitch_moment_pair: 51500, yaw_moment_pair: 43500, mass: 14.1, preload_forces: {Z1: 1860, Z3: 11300},
     stiffness: {Z1: 805, Z3: 1480}, lateral_stiffness: {Z1: 550, Z3: 1040}, also_named: [NAH65GM],
     code_fields: {stem: NH65, block_stem: NAH65, shape: GM, grade: "P", block_steel: "", block_preload: "",
     block_coating: "", block_class: ""}}
