# IKO LWE series. Figures from IKO's catalog CAT-1578E, pages II-75 to II-86 and the general sections.
# Model-transcribed.
format: 1
vendor: IKO
series: LWE
edition: "IKO CAT-1578E, 2019"
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, torque: N*m, tolerance: um}
note: >-
  The rails' names are ours. Longer rails than the standard maximum are made on request. Running parallelism
  is printed only as a chart. Size 15 has the standard rail for M3 bolts; that for M4 bolts, /M4, is not
  offered. Torques are those of carbon steel bolts.
load_rule: {smaller_share: 0.6, static_smaller_share: 1}
friction_coefficient: 0.006
max_temperature_c: 100
load_factors:
  - {least: 1, most: 1.2, text: smooth running without shocks}
  - {least: 1.2, most: 1.5, text: normal running}
  - {least: 1.5, most: 3, text: with shocks}
bolt_torques:
  M3: {steel: 1.8}
  M5: {steel: 8}
  M6: {steel: 13.6}
  M8: {steel: 32.7}
  M10: {steel: 63.9}
ours:
  block_corner_radius: "Sizes 15 and 20 print 1 and 0.5 mm; we take the smaller."
  flange_thickness: "Our reading of column H2, made without the drawing."
  max_speed_of_size: "Printed as a reference value for usual conditions, by size and for no series in
    particular."
options:
  preload:
    label: Preload
    default: standard
    choices:
      TC: {text: clearance of about 10 µm, preload: 0, has_play: true, advice: "very light motion, or to take
        up small mounting errors"}
      standard: {code: "", text: no preload to speak of, preload: 0, advice: "light, precise motion"}
      T1: {text: light preload, preload_of_c0: 0.02, advice: an even load with next to no vibration}
      T2: {text: medium preload, preload_of_c0: 0.05, advice: "moderate vibration or a moderately overhung
        load"}
  accuracy:
    label: Accuracy
    default: ordinary
    choices:
      ordinary: {code: "", text: ordinary}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: standard seals}
      V: {text: "double end seals, at the outer ends of the outer blocks", lengthens_block: true}
      VV: {text: "double end seals on each of several blocks", lengthens_block: true}
      Z: {text: "scrapers, at the outer ends of the outer blocks", lengthens_block: true}
      ZZ: {text: scrapers on each of several blocks, lengthens_block: true}
  material:
    label: Material
    default: steel
    choices:
      steel: {code: "", text: carbon steel}
      stainless: {code: SL, text: stainless steel}
  block_under_seal:
    label: Under seals
    default: none
    choices:
      none: {code: "", text: as standard}
      U: {text: "under seals, which take up some of the clearance"}
  cap:
    label: Hole caps
    default: none
    choices:
      none: {code: "", text: no caps}
      F: {text: with caps}
  rail_reference:
    label: Reference side
    default: standard
    choices:
      standard: {code: "", text: standard}
      D: {text: on the opposite side of the rail}
  interchangeable:
    label: Interchangeable
    default: none
    choices:
      none: {code: "", text: "no: block and rail are matched"}
      S1: {text: "yes, code S1"}
      S2: {text: "yes, code S2"}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      Q: {text: C-Lube plates, lengthens_block: true, max_temperature_c: 80}
  bellows:
    label: Bellows
    default: none
    choices:
      none: {code: "", text: no bellows}
      fitted: {code: J, text: bellows at both ends of the rail, lengthens_block: true}
restrictions:
  - {when: {accuracy: [ordinary]}, allow: {preload: [TC, standard]}, source: "Table 4, p. II-67/68"}
  - {when: {preload: [TC]}, allow: {accuracy: [ordinary]}, source: "Table 4, p. II-67/68"}
  - {when: {size: [35, 45]}, allow: {material: [steel]}, source: "Table 1, p. II-65/66"}
  - {when: {sold_as: [block, rail]}, allow: {interchangeable: [S1, S2], rail_reference: [standard]},
     source: "Tables 6.1 to 6.4, p. II-69/70"}
  - {when: {interchangeable: [S1, S2]}, allow: {accuracy: [ordinary, H, P]}, source: "Table 4, p. II-67/68"}
  - {when: {sold_as: [block]}, allow: {seal: [standard, V, Z]}, source: "p. III-33 to III-36"}
  - {when: {interchangeable: [S1, S2]}, write: {matched_rails: ""}, source: "Tables 6.1 to 6.4, p. II-69/70"}
  - {when: {layout: [jointed], interchangeable: [S1, S2]}, write: {jointed: T}, note: "IKO joins
     interchangeable rails with /T, and never with /A. Give IKO the length and the end distances of each
     piece.", source: "p. III-33/34"}
  - {when: {rail_reference: [D]}, write: {special_ends: ""}, source: "Table 7, p. II-69/70"}
  - {when: {layout: [jointed], interchangeable: [none]}, write: {special_ends: ""}, source: "Table 7, p.
     II-69/70"}
  - {when: {layout: [jointed], interchangeable: [none]}, note: "IKO marks this jointed rail with /A. Agree the
     number and the lengths of its pieces with IKO.", source: "p. III-29/30"}
  - {when: {layout: [special_ends]}, write: {matched_rails: ""}, source: "Table 7, p. II-69/70"}
  - {when: {layout: [one_block], seal: [VV]}, write: {seal: V}, note: "IKO keeps /VV for two or more blocks on
     a rail. On one block, /V covers both ends.", source: "p. III-35/36"}
  - {when: {layout: [one_block], seal: [ZZ]}, write: {seal: Z}, note: "IKO keeps /ZZ for two or more blocks on
     a rail. On one block, /Z covers both ends.", source: "p. III-35/36"}
  - {when: {lubricator: [Q]}, allow: {seal: [standard], bellows: [none]}, source: "Table 7, p. II-69/70"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2]}, allow: {material: [steel]}, source: "Tables 6.1 to
     6.4, p. II-69/70"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2], seal: [V, VV, Z, ZZ]}, note: "IKO wants to be asked
     about threads for bellows with these seals on interchangeable parts.", source: "Table 7, p. II-69/70"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2]}, write: {jointed: ""}, source: "Table 7, p.
     II-69/70"}
  - {when: {bellows: [fitted], sold_as: [set, rail]}, note: "IKO's limits of the end distance do not hold with
     /J. Have the ends confirmed.", source: "the notes to the table of rail lengths"}
order_codes:
  set: "{stem}C{blocks}R{length}{material}{preload}{accuracy}{interchangeable}[/{jointed+marked_end+marked_rails+rail_reference+cap+block_under_seal+seal+lubricator+bellows}]"
  block: "{stem}C1{material}{preload}{accuracy}{interchangeable}[/{block_under_seal+seal+lubricator+bellows}]"
  rail: "{rail_stem}R{length}{material}{accuracy}{interchangeable}[/{jointed+marked_end+cap+bellows}]"
order_marks: {jointed: A, marked_end: E, marked_rails: W}
order_advice:  # p. III-35
  lubricants: {clean room: "its low-dust grease CG2, with /YCG in the code, which does not go with /Q",
    very short strokes: "its anti-fretting grease AF2, with /YAF in the code, which does not go with /Q"}
by_size:
  - {rail: {tolerances: {ordinary: {height: 80, side_offset: 100, height_variation: 25,
     side_offset_variation: 30}, H: {height: 40, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, P: {height: 20, side_offset: 25, height_variation: 7,
     side_offset_variation: 10}, SP: {height: 10, side_offset: 15, height_variation: 5,
     side_offset_variation: 7}}}}
  - {sizes: [15], block: {nipple_part: A-M4}}
  - {sizes: [20, 25, 30], block: {nipple_part: B-M6}}
  - {sizes: [35, 45], block: {nipple_part: JIS type 4}}
  - {sizes: [35], rail: {max_speed_of_size: 180 m/min}}
  - {sizes: [45], rail: {max_speed_of_size: 120 m/min}}
  - {sizes: [35, 45], block: {load_rule: {smaller_share: 0.6, static_smaller_share: 1, reverse_ratio: [1/1.19,
     1/1.19], lateral_ratio: [1/1.28, 1/1.28]}}}
rails:
  - {model: LWE15R, size: 15, width: 15, height: 14.5, pitch: 60, end_distance: 20, min_end_distance: 6,
     max_end_distance: 36, hole_diameter: 3.6, counterbore_diameter: 6.5, counterbore_depth: 4.5, bolt: M3x16,
     mass_per_metre: 1.57, max_length: 1600, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 4, block_corner_radius: 0.5, rail_shoulder_height: 3, rail_corner_radius: 0.5,
     code_fields: {rail_stem: LWE15}, bellows: {code: "JEF15-{closed}/{extended}", width: 34, height: 23.5,
     pleat_closed: 2, pleat_extended: 9, allowance: 10, plate_thickness: 5, pleats_per_plate: 7,
     plates_part_groups: true}}
  - {model: LWE20R, size: 20, width: 20, height: 16, pitch: 60, end_distance: 20, min_end_distance: 8,
     max_end_distance: 38, hole_diameter: 6, counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x16,
     mass_per_metre: 2.28, max_length: 2200, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 5, block_corner_radius: 0.5, rail_shoulder_height: 3, rail_corner_radius: 0.5,
     code_fields: {rail_stem: LWE20}, bellows: {code: "JEF20-{closed}/{extended}", width: 40, height: 27.5,
     pleat_closed: 2, pleat_extended: 10, allowance: 10, plate_thickness: 5, pleats_per_plate: 7,
     plates_part_groups: true}}
  - {model: LWE25R, size: 25, width: 23, height: 19, pitch: 60, end_distance: 20, min_end_distance: 9,
     max_end_distance: 39, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x20,
     mass_per_metre: 3.09, max_length: 2980, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 6, block_corner_radius: 1, rail_shoulder_height: 4, rail_corner_radius: 1,
     code_fields: {rail_stem: LWE25}, bellows: {code: "JEF25-{closed}/{extended}", width: 46, height: 32,
     pleat_closed: 2, pleat_extended: 11, allowance: 10, plate_thickness: 5, pleats_per_plate: 7,
     plates_part_groups: true}}
  - {model: LWE30R, size: 30, width: 28, height: 25, pitch: 80, end_distance: 20, min_end_distance: 9,
     max_end_distance: 49, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x25,
     mass_per_metre: 5.09, max_length: 3000, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 8, block_corner_radius: 1, rail_shoulder_height: 5, rail_corner_radius: 1,
     code_fields: {rail_stem: LWE30}, bellows: {code: "JES30-{closed}/{extended}", width: 70, height: 42,
     pleat_closed: 2, pleat_extended: 14, allowance: 10, plate_thickness: 5, pleats_per_plate: 16,
     pleats_without_plates: 20}}
  - {model: LWE35R, size: 35, width: 34, height: 28, pitch: 80, end_distance: 20, min_end_distance: 10,
     max_end_distance: 50, hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x30,
     mass_per_metre: 6.85, max_length: 3000, block_shoulder_height: 8, block_corner_radius: 1,
     rail_shoulder_height: 6, rail_corner_radius: 1, code_fields: {rail_stem: LWE35},
     bellows: {code: "JES35-{closed}/{extended}", width: 85, height: 48, pleat_closed: 2,
     pleat_extended: 18.5, allowance: 10, plate_thickness: 5, pleats_per_plate: 16,
     pleats_without_plates: 20}}
  - {model: LWE45R, size: 45, width: 45, height: 34, pitch: 105, end_distance: 22.5, min_end_distance: 12,
     max_end_distance: 64.5, hole_diameter: 11, counterbore_diameter: 17.5, counterbore_depth: 14,
     bolt: M10x35, mass_per_metre: 11.2, max_length: 2985, block_shoulder_height: 8, block_corner_radius: 1.5,
     rail_shoulder_height: 7, rail_corner_radius: 1.5, code_fields: {rail_stem: LWE45},
     bellows: {code: "JES45-{closed}/{extended}", width: 105, height: 60, pleat_closed: 2,
     pleat_extended: 23.5, allowance: 10, plate_thickness: 5, pleats_per_plate: 16,
     pleats_without_plates: 20}}
blocks:
  - {model: LWEC15, rail: LWE15R, form: flanged, height: 24, width: 52, length: 41, body_length: 22.4,
     clearance: 5.8, side_offset: 18.5, hole_spacing_across: 41, through_hole: 4.5, flange_thickness: 7,
     dynamic_rating: 5240, static_rating: 5480, roll_moment: 43.8, pitch_moment: 21.3, yaw_moment: 21.3,
     pitch_moment_pair: 149, yaw_moment_pair: 149, mass: 0.11, seal_lengths: {V: 48, VV: 48, Z: 48, ZZ: 48},
     code_fields: {stem: LWEC15}, lengths_with: {lubricator=Q: {standard: 52},
     bellows=fitted: {standard: 58}}}
  - {model: LWE15, rail: LWE15R, form: flanged, height: 24, width: 52, length: 57, body_length: 38.4,
     clearance: 5.8, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, through_hole: 4.5,
     flange_thickness: 7, dynamic_rating: 7640, static_rating: 9390, roll_moment: 75.1, pitch_moment: 57.6,
     yaw_moment: 57.6, pitch_moment_pair: 333, yaw_moment_pair: 333, mass: 0.18, seal_lengths: {V: 64, VV: 64,
     Z: 64, ZZ: 64}, code_fields: {stem: LWE15}, lengths_with: {lubricator=Q: {standard: 68},
     bellows=fitted: {standard: 74}}}
  - {model: LWEG15, rail: LWE15R, form: flanged, height: 24, width: 52, length: 70, body_length: 51.1,
     clearance: 5.8, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 36, through_hole: 4.5,
     flange_thickness: 7, dynamic_rating: 9340, static_rating: 12500, roll_moment: 100, pitch_moment: 99.5,
     yaw_moment: 99.5, pitch_moment_pair: 533, yaw_moment_pair: 533, mass: 0.24, seal_lengths: {V: 76, VV: 76,
     Z: 77, ZZ: 77}, code_fields: {stem: LWEG15}, lengths_with: {lubricator=Q: {standard: 81},
     bellows=fitted: {standard: 87}}}
  - {model: LWEC20, rail: LWE20R, form: flanged, height: 28, width: 59, length: 47, body_length: 24.5,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, through_hole: 5.5, flange_thickness: 9,
     dynamic_rating: 7570, static_rating: 7340, roll_moment: 78.9, pitch_moment: 31.5, yaw_moment: 31.5,
     pitch_moment_pair: 235, yaw_moment_pair: 235, mass: 0.18, seal_lengths: {V: 54, VV: 54, Z: 55, ZZ: 55},
     code_fields: {stem: LWEC20}, lengths_with: {lubricator=Q: {standard: 58},
     bellows=fitted: {standard: 64}}}
  - {model: LWE20, rail: LWE20R, form: flanged, height: 28, width: 59, length: 67, body_length: 44,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, through_hole: 5.5,
     flange_thickness: 9, dynamic_rating: 11600, static_rating: 13400, roll_moment: 145, pitch_moment: 95.6,
     yaw_moment: 95.6, pitch_moment_pair: 566, yaw_moment_pair: 566, mass: 0.30, seal_lengths: {V: 73, VV: 73,
     Z: 75, ZZ: 75}, code_fields: {stem: LWE20}, lengths_with: {lubricator=Q: {standard: 78},
     bellows=fitted: {standard: 83}}}
  - {model: LWEG20, rail: LWE20R, form: flanged, height: 28, width: 59, length: 83, body_length: 59.9,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 45, through_hole: 5.5,
     flange_thickness: 9, dynamic_rating: 14400, static_rating: 18300, roll_moment: 197, pitch_moment: 172,
     yaw_moment: 172, pitch_moment_pair: 930, yaw_moment_pair: 930, mass: 0.40, seal_lengths: {V: 89, VV: 89,
     Z: 91, ZZ: 91}, code_fields: {stem: LWEG20}, lengths_with: {lubricator=Q: {standard: 94},
     bellows=fitted: {standard: 99}}}
  - {model: LWEC25, rail: LWE25R, form: flanged, height: 33, width: 73, length: 59, body_length: 32,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, through_hole: 7, flange_thickness: 10,
     dynamic_rating: 12400, static_rating: 12300, roll_moment: 153, pitch_moment: 71.8, yaw_moment: 71.8,
     pitch_moment_pair: 480, yaw_moment_pair: 480, mass: 0.33, seal_lengths: {V: 67, VV: 67, Z: 69, ZZ: 69},
     code_fields: {stem: LWEC25}, lengths_with: {lubricator=Q: {standard: 70},
     bellows=fitted: {standard: 76}}}
  - {model: LWE25, rail: LWE25R, form: flanged, height: 33, width: 73, length: 83, body_length: 56,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, through_hole: 7,
     flange_thickness: 10, dynamic_rating: 18100, static_rating: 21100, roll_moment: 262, pitch_moment: 195,
     yaw_moment: 195, pitch_moment_pair: 1090, yaw_moment_pair: 1090, mass: 0.56, seal_lengths: {V: 91,
     VV: 91, Z: 93, ZZ: 93}, code_fields: {stem: LWE25}, lengths_with: {lubricator=Q: {standard: 94},
     bellows=fitted: {standard: 100}}}
  - {model: LWEG25, rail: LWE25R, form: flanged, height: 33, width: 73, length: 102, body_length: 75,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 50, through_hole: 7,
     flange_thickness: 10, dynamic_rating: 22200, static_rating: 28200, roll_moment: 349, pitch_moment: 336,
     yaw_moment: 336, pitch_moment_pair: 1740, yaw_moment_pair: 1740, mass: 0.73, seal_lengths: {V: 110,
     VV: 110, Z: 112, ZZ: 112}, code_fields: {stem: LWEG25}, lengths_with: {lubricator=Q: {standard: 113},
     bellows=fitted: {standard: 119}}}
  - {model: LWEC30, rail: LWE30R, form: flanged, height: 42, width: 90, length: 68, body_length: 36,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, through_hole: 9, flange_thickness: 10,
     dynamic_rating: 20600, static_rating: 18800, roll_moment: 287, pitch_moment: 129, yaw_moment: 129,
     pitch_moment_pair: 855, yaw_moment_pair: 855, mass: 0.58, seal_lengths: {V: 78, VV: 78, Z: 79, ZZ: 79},
     code_fields: {stem: LWEC30}, lengths_with: {lubricator=Q: {standard: 80},
     bellows=fitted: {standard: 83}}}
  - {model: LWE30, rail: LWE30R, form: flanged, height: 42, width: 90, length: 97, body_length: 64.8,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, through_hole: 9,
     flange_thickness: 10, dynamic_rating: 29500, static_rating: 31300, roll_moment: 479, pitch_moment: 328,
     yaw_moment: 328, pitch_moment_pair: 1920, yaw_moment_pair: 1920, mass: 0.99, seal_lengths: {V: 107,
     VV: 107, Z: 108, ZZ: 108}, code_fields: {stem: LWE30}, lengths_with: {lubricator=Q: {standard: 109},
     bellows=fitted: {standard: 112}}}
  - {model: LWEG30, rail: LWE30R, form: flanged, height: 42, width: 90, length: 129, body_length: 96.5,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 60, through_hole: 9,
     flange_thickness: 10, dynamic_rating: 39200, static_rating: 47000, roll_moment: 718, pitch_moment: 704,
     yaw_moment: 704, pitch_moment_pair: 3690, yaw_moment_pair: 3690, mass: 1.50, seal_lengths: {V: 138,
     VV: 138, Z: 140, ZZ: 140}, code_fields: {stem: LWEG30}, lengths_with: {lubricator=Q: {standard: 141},
     bellows=fitted: {standard: 144}}}
  - {model: LWEC35, rail: LWE35R, form: flanged, height: 48, width: 100, length: 78, body_length: 41.6,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, through_hole: 9, flange_thickness: 13,
     dynamic_rating: 29900, static_rating: 26800, roll_moment: 412, pitch_moment: 176, yaw_moment: 162,
     pitch_moment_pair: 1190, yaw_moment_pair: 1100, mass: 0.84, seal_lengths: {V: 88, VV: 88, Z: 89, ZZ: 89},
     code_fields: {stem: LWEC35}, lengths_with: {lubricator=Q: {standard: 90},
     bellows=fitted: {standard: 93}}}
  - {model: LWE35, rail: LWE35R, form: flanged, height: 48, width: 100, length: 111, body_length: 74.6,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, through_hole: 9,
     flange_thickness: 13, dynamic_rating: 42900, static_rating: 44700, roll_moment: 686, pitch_moment: 448,
     yaw_moment: 412, pitch_moment_pair: 2660, yaw_moment_pair: 2450, mass: 1.52, seal_lengths: {V: 121,
     VV: 121, Z: 122, ZZ: 122}, code_fields: {stem: LWE35}, lengths_with: {lubricator=Q: {standard: 123},
     bellows=fitted: {standard: 126}}}
  - {model: LWE45, rail: LWE45R, form: flanged, height: 60, width: 120, length: 125, body_length: 81.4,
     clearance: 14, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 60, through_hole: 11,
     flange_thickness: 15, dynamic_rating: 61100, static_rating: 60200, roll_moment: 1210, pitch_moment: 672,
     yaw_moment: 618, pitch_moment_pair: 4070, yaw_moment_pair: 3750, mass: 2.46, seal_lengths: {V: 137,
     VV: 137, Z: 138, ZZ: 138}, code_fields: {stem: LWE45}, lengths_with: {lubricator=Q: {standard: 138},
     bellows=fitted: {standard: 138}}}
  - {model: LWETC15, rail: LWE15R, form: flanged, height: 24, width: 52, length: 41, body_length: 22.4,
     clearance: 5.8, side_offset: 18.5, hole_spacing_across: 41, thread: M5, flange_thickness: 7,
     dynamic_rating: 5240, static_rating: 5480, roll_moment: 43.8, pitch_moment: 21.3, yaw_moment: 21.3,
     pitch_moment_pair: 149, yaw_moment_pair: 149, mass: 0.11, seal_lengths: {V: 48, VV: 48, Z: 48, ZZ: 48},
     code_fields: {stem: LWETC15}, lengths_with: {lubricator=Q: {standard: 52},
     bellows=fitted: {standard: 58}}}
  - {model: LWET15, rail: LWE15R, form: flanged, height: 24, width: 52, length: 57, body_length: 38.4,
     clearance: 5.8, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, thread: M5,
     flange_thickness: 7, dynamic_rating: 7640, static_rating: 9390, roll_moment: 75.1, pitch_moment: 57.6,
     yaw_moment: 57.6, pitch_moment_pair: 333, yaw_moment_pair: 333, mass: 0.18, seal_lengths: {V: 64, VV: 64,
     Z: 64, ZZ: 64}, code_fields: {stem: LWET15}, lengths_with: {lubricator=Q: {standard: 68},
     bellows=fitted: {standard: 74}}}
  - {model: LWETG15, rail: LWE15R, form: flanged, height: 24, width: 52, length: 70, body_length: 51.1,
     clearance: 5.8, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 36, thread: M5,
     flange_thickness: 7, dynamic_rating: 9340, static_rating: 12500, roll_moment: 100, pitch_moment: 99.5,
     yaw_moment: 99.5, pitch_moment_pair: 533, yaw_moment_pair: 533, mass: 0.24, seal_lengths: {V: 76, VV: 76,
     Z: 77, ZZ: 77}, code_fields: {stem: LWETG15}, lengths_with: {lubricator=Q: {standard: 81},
     bellows=fitted: {standard: 87}}}
  - {model: LWETC20, rail: LWE20R, form: flanged, height: 28, width: 59, length: 47, body_length: 24.5,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, thread: M6, flange_thickness: 9,
     dynamic_rating: 7570, static_rating: 7340, roll_moment: 78.9, pitch_moment: 31.5, yaw_moment: 31.5,
     pitch_moment_pair: 235, yaw_moment_pair: 235, mass: 0.18, seal_lengths: {V: 54, VV: 54, Z: 55, ZZ: 55},
     code_fields: {stem: LWETC20}, lengths_with: {lubricator=Q: {standard: 58},
     bellows=fitted: {standard: 64}}}
  - {model: LWET20, rail: LWE20R, form: flanged, height: 28, width: 59, length: 67, body_length: 44,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, thread: M6,
     flange_thickness: 9, dynamic_rating: 11600, static_rating: 13400, roll_moment: 145, pitch_moment: 95.6,
     yaw_moment: 95.6, pitch_moment_pair: 566, yaw_moment_pair: 566, mass: 0.30, seal_lengths: {V: 73, VV: 73,
     Z: 75, ZZ: 75}, code_fields: {stem: LWET20}, lengths_with: {lubricator=Q: {standard: 78},
     bellows=fitted: {standard: 83}}}
  - {model: LWETG20, rail: LWE20R, form: flanged, height: 28, width: 59, length: 83, body_length: 59.9,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 45, thread: M6,
     flange_thickness: 9, dynamic_rating: 14400, static_rating: 18300, roll_moment: 197, pitch_moment: 172,
     yaw_moment: 172, pitch_moment_pair: 930, yaw_moment_pair: 930, mass: 0.40, seal_lengths: {V: 89, VV: 89,
     Z: 91, ZZ: 91}, code_fields: {stem: LWETG20}, lengths_with: {lubricator=Q: {standard: 94},
     bellows=fitted: {standard: 99}}}
  - {model: LWETC25, rail: LWE25R, form: flanged, height: 33, width: 73, length: 59, body_length: 32,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, thread: M8, flange_thickness: 10,
     dynamic_rating: 12400, static_rating: 12300, roll_moment: 153, pitch_moment: 71.8, yaw_moment: 71.8,
     pitch_moment_pair: 480, yaw_moment_pair: 480, mass: 0.33, seal_lengths: {V: 67, VV: 67, Z: 69, ZZ: 69},
     code_fields: {stem: LWETC25}, lengths_with: {lubricator=Q: {standard: 70},
     bellows=fitted: {standard: 76}}}
  - {model: LWET25, rail: LWE25R, form: flanged, height: 33, width: 73, length: 83, body_length: 56,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, thread: M8,
     flange_thickness: 10, dynamic_rating: 18100, static_rating: 21100, roll_moment: 262, pitch_moment: 195,
     yaw_moment: 195, pitch_moment_pair: 1090, yaw_moment_pair: 1090, mass: 0.56, seal_lengths: {V: 91,
     VV: 91, Z: 93, ZZ: 93}, code_fields: {stem: LWET25}, lengths_with: {lubricator=Q: {standard: 94},
     bellows=fitted: {standard: 100}}}
  - {model: LWETG25, rail: LWE25R, form: flanged, height: 33, width: 73, length: 102, body_length: 75,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 50, thread: M8,
     flange_thickness: 10, dynamic_rating: 22200, static_rating: 28200, roll_moment: 349, pitch_moment: 336,
     yaw_moment: 336, pitch_moment_pair: 1740, yaw_moment_pair: 1740, mass: 0.73, seal_lengths: {V: 110,
     VV: 110, Z: 112, ZZ: 112}, code_fields: {stem: LWETG25}, lengths_with: {lubricator=Q: {standard: 113},
     bellows=fitted: {standard: 119}}}
  - {model: LWETC30, rail: LWE30R, form: flanged, height: 42, width: 90, length: 68, body_length: 36,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, thread: M10, flange_thickness: 10,
     dynamic_rating: 20600, static_rating: 18800, roll_moment: 287, pitch_moment: 129, yaw_moment: 129,
     pitch_moment_pair: 855, yaw_moment_pair: 855, mass: 0.58, seal_lengths: {V: 78, VV: 78, Z: 79, ZZ: 79},
     code_fields: {stem: LWETC30}, lengths_with: {lubricator=Q: {standard: 80},
     bellows=fitted: {standard: 83}}}
  - {model: LWET30, rail: LWE30R, form: flanged, height: 42, width: 90, length: 97, body_length: 64.8,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, thread: M10,
     flange_thickness: 10, dynamic_rating: 29500, static_rating: 31300, roll_moment: 479, pitch_moment: 328,
     yaw_moment: 328, pitch_moment_pair: 1920, yaw_moment_pair: 1920, mass: 0.99, seal_lengths: {V: 107,
     VV: 107, Z: 108, ZZ: 108}, code_fields: {stem: LWET30}, lengths_with: {lubricator=Q: {standard: 109},
     bellows=fitted: {standard: 112}}}
  - {model: LWETG30, rail: LWE30R, form: flanged, height: 42, width: 90, length: 129, body_length: 96.5,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 60, thread: M10,
     flange_thickness: 10, dynamic_rating: 39200, static_rating: 47000, roll_moment: 718, pitch_moment: 704,
     yaw_moment: 704, pitch_moment_pair: 3690, yaw_moment_pair: 3690, mass: 1.50, seal_lengths: {V: 138,
     VV: 138, Z: 140, ZZ: 140}, code_fields: {stem: LWETG30}, lengths_with: {lubricator=Q: {standard: 141},
     bellows=fitted: {standard: 144}}}
  - {model: LWETC35, rail: LWE35R, form: flanged, height: 48, width: 100, length: 78, body_length: 41.6,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, thread: M10, flange_thickness: 13,
     dynamic_rating: 29900, static_rating: 26800, roll_moment: 412, pitch_moment: 176, yaw_moment: 162,
     pitch_moment_pair: 1190, yaw_moment_pair: 1100, mass: 0.84, seal_lengths: {V: 88, VV: 88, Z: 89, ZZ: 89},
     code_fields: {stem: LWETC35}, lengths_with: {lubricator=Q: {standard: 90},
     bellows=fitted: {standard: 93}}}
  - {model: LWET35, rail: LWE35R, form: flanged, height: 48, width: 100, length: 111, body_length: 74.6,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, thread: M10,
     flange_thickness: 13, dynamic_rating: 42900, static_rating: 44700, roll_moment: 686, pitch_moment: 448,
     yaw_moment: 412, pitch_moment_pair: 2660, yaw_moment_pair: 2450, mass: 1.52, seal_lengths: {V: 121,
     VV: 121, Z: 122, ZZ: 122}, code_fields: {stem: LWET35}, lengths_with: {lubricator=Q: {standard: 123},
     bellows=fitted: {standard: 126}}}
  - {model: LWET45, rail: LWE45R, form: flanged, height: 60, width: 120, length: 125, body_length: 81.4,
     clearance: 14, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 60, thread: M12,
     flange_thickness: 15, dynamic_rating: 61100, static_rating: 60200, roll_moment: 1210, pitch_moment: 672,
     yaw_moment: 618, pitch_moment_pair: 4070, yaw_moment_pair: 3750, mass: 2.46, seal_lengths: {V: 137,
     VV: 137, Z: 138, ZZ: 138}, code_fields: {stem: LWET45}, lengths_with: {lubricator=Q: {standard: 138},
     bellows=fitted: {standard: 138}}}
  - {model: LWESC15, rail: LWE15R, form: square, height: 24, width: 34, length: 41, body_length: 22.4,
     clearance: 5.8, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 7,
     dynamic_rating: 5240, static_rating: 5480, roll_moment: 43.8, pitch_moment: 21.3, yaw_moment: 21.3,
     pitch_moment_pair: 149, yaw_moment_pair: 149, mass: 0.09, seal_lengths: {V: 48, VV: 48, Z: 48, ZZ: 48},
     code_fields: {stem: LWESC15}, lengths_with: {lubricator=Q: {standard: 52},
     bellows=fitted: {standard: 58}}}
  - {model: LWES15, rail: LWE15R, form: square, height: 24, width: 34, length: 57, body_length: 38.4,
     clearance: 5.8, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 7, dynamic_rating: 7640, static_rating: 9390, roll_moment: 75.1, pitch_moment: 57.6,
     yaw_moment: 57.6, pitch_moment_pair: 333, yaw_moment_pair: 333, mass: 0.14, seal_lengths: {V: 64, VV: 64,
     Z: 64, ZZ: 64}, code_fields: {stem: LWES15}, lengths_with: {lubricator=Q: {standard: 68},
     bellows=fitted: {standard: 74}}}
  - {model: LWESG15, rail: LWE15R, form: square, height: 24, width: 34, length: 70, body_length: 51.1,
     clearance: 5.8, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 36, thread: M4,
     thread_depth: 7, dynamic_rating: 9340, static_rating: 12500, roll_moment: 100, pitch_moment: 99.5,
     yaw_moment: 99.5, pitch_moment_pair: 533, yaw_moment_pair: 533, mass: 0.18, seal_lengths: {V: 76, VV: 76,
     Z: 77, ZZ: 77}, code_fields: {stem: LWESG15}, lengths_with: {lubricator=Q: {standard: 81},
     bellows=fitted: {standard: 87}}}
  - {model: LWESC20, rail: LWE20R, form: square, height: 28, width: 42, length: 47, body_length: 24.5,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 8,
     dynamic_rating: 7570, static_rating: 7340, roll_moment: 78.9, pitch_moment: 31.5, yaw_moment: 31.5,
     pitch_moment_pair: 235, yaw_moment_pair: 235, mass: 0.15, seal_lengths: {V: 54, VV: 54, Z: 55, ZZ: 55},
     code_fields: {stem: LWESC20}, lengths_with: {lubricator=Q: {standard: 58},
     bellows=fitted: {standard: 64}}}
  - {model: LWES20, rail: LWE20R, form: square, height: 28, width: 42, length: 67, body_length: 44,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 8, dynamic_rating: 11600, static_rating: 13400, roll_moment: 145, pitch_moment: 95.6,
     yaw_moment: 95.6, pitch_moment_pair: 566, yaw_moment_pair: 566, mass: 0.25, seal_lengths: {V: 73, VV: 73,
     Z: 75, ZZ: 75}, code_fields: {stem: LWES20}, lengths_with: {lubricator=Q: {standard: 78},
     bellows=fitted: {standard: 83}}}
  - {model: LWESG20, rail: LWE20R, form: square, height: 28, width: 42, length: 83, body_length: 59.9,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 45, thread: M5,
     thread_depth: 8, dynamic_rating: 14400, static_rating: 18300, roll_moment: 197, pitch_moment: 172,
     yaw_moment: 172, pitch_moment_pair: 930, yaw_moment_pair: 930, mass: 0.33, seal_lengths: {V: 89, VV: 89,
     Z: 91, ZZ: 91}, code_fields: {stem: LWESG20}, lengths_with: {lubricator=Q: {standard: 94},
     bellows=fitted: {standard: 99}}}
  - {model: LWESC25, rail: LWE25R, form: square, height: 33, width: 48, length: 59, body_length: 32,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 9,
     dynamic_rating: 12400, static_rating: 12300, roll_moment: 153, pitch_moment: 71.8, yaw_moment: 71.8,
     pitch_moment_pair: 480, yaw_moment_pair: 480, mass: 0.26, seal_lengths: {V: 67, VV: 67, Z: 69, ZZ: 69},
     code_fields: {stem: LWESC25}, lengths_with: {lubricator=Q: {standard: 70},
     bellows=fitted: {standard: 76}}}
  - {model: LWES25, rail: LWE25R, form: square, height: 33, width: 48, length: 83, body_length: 56,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, dynamic_rating: 18100, static_rating: 21100, roll_moment: 262, pitch_moment: 195,
     yaw_moment: 195, pitch_moment_pair: 1090, yaw_moment_pair: 1090, mass: 0.43, seal_lengths: {V: 91,
     VV: 91, Z: 93, ZZ: 93}, code_fields: {stem: LWES25}, lengths_with: {lubricator=Q: {standard: 94},
     bellows=fitted: {standard: 100}}}
  - {model: LWESG25, rail: LWE25R, form: square, height: 33, width: 48, length: 102, body_length: 75,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 9, dynamic_rating: 22200, static_rating: 28200, roll_moment: 349, pitch_moment: 336,
     yaw_moment: 336, pitch_moment_pair: 1740, yaw_moment_pair: 1740, mass: 0.55, seal_lengths: {V: 110,
     VV: 110, Z: 112, ZZ: 112}, code_fields: {stem: LWESG25}, lengths_with: {lubricator=Q: {standard: 113},
     bellows=fitted: {standard: 119}}}
  - {model: LWESC30, rail: LWE30R, form: square, height: 42, width: 60, length: 68, body_length: 36,
     clearance: 10, side_offset: 16, hole_spacing_across: 40, thread: M8, thread_depth: 12,
     dynamic_rating: 20600, static_rating: 18800, roll_moment: 287, pitch_moment: 129, yaw_moment: 129,
     pitch_moment_pair: 855, yaw_moment_pair: 855, mass: 0.46, seal_lengths: {V: 78, VV: 78, Z: 79, ZZ: 79},
     code_fields: {stem: LWESC30}, lengths_with: {lubricator=Q: {standard: 80},
     bellows=fitted: {standard: 83}}}
  - {model: LWES30, rail: LWE30R, form: square, height: 42, width: 60, length: 97, body_length: 64.8,
     clearance: 10, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, dynamic_rating: 29500, static_rating: 31300, roll_moment: 479, pitch_moment: 328,
     yaw_moment: 328, pitch_moment_pair: 1920, yaw_moment_pair: 1920, mass: 0.78, seal_lengths: {V: 107,
     VV: 107, Z: 108, ZZ: 108}, code_fields: {stem: LWES30}, lengths_with: {lubricator=Q: {standard: 109},
     bellows=fitted: {standard: 112}}}
  - {model: LWESG30, rail: LWE30R, form: square, height: 42, width: 60, length: 129, body_length: 96.5,
     clearance: 10, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 12, dynamic_rating: 39200, static_rating: 47000, roll_moment: 718, pitch_moment: 704,
     yaw_moment: 704, pitch_moment_pair: 3690, yaw_moment_pair: 3690, mass: 1.13, seal_lengths: {V: 138,
     VV: 138, Z: 140, ZZ: 140}, code_fields: {stem: LWESG30}, lengths_with: {lubricator=Q: {standard: 141},
     bellows=fitted: {standard: 144}}}
  - {model: LWESC35, rail: LWE35R, form: square, height: 48, width: 70, length: 78, body_length: 41.6,
     clearance: 11, side_offset: 18, hole_spacing_across: 50, thread: M8, thread_depth: 12,
     dynamic_rating: 29900, static_rating: 26800, roll_moment: 412, pitch_moment: 176, yaw_moment: 162,
     pitch_moment_pair: 1190, yaw_moment_pair: 1100, mass: 0.67, seal_lengths: {V: 88, VV: 88, Z: 89, ZZ: 89},
     code_fields: {stem: LWESC35}, lengths_with: {lubricator=Q: {standard: 90},
     bellows=fitted: {standard: 93}}}
  - {model: LWES35, rail: LWE35R, form: square, height: 48, width: 70, length: 111, body_length: 74.6,
     clearance: 11, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, dynamic_rating: 42900, static_rating: 44700, roll_moment: 686, pitch_moment: 448,
     yaw_moment: 412, pitch_moment_pair: 2660, yaw_moment_pair: 2450, mass: 1.21, seal_lengths: {V: 121,
     VV: 121, Z: 122, ZZ: 122}, code_fields: {stem: LWES35}, lengths_with: {lubricator=Q: {standard: 123},
     bellows=fitted: {standard: 126}}}
  - {model: LWES45, rail: LWE45R, form: square, height: 60, width: 86, length: 125, body_length: 81.4,
     clearance: 14, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 15, dynamic_rating: 61100, static_rating: 60200, roll_moment: 1210, pitch_moment: 672,
     yaw_moment: 618, pitch_moment_pair: 4070, yaw_moment_pair: 3750, mass: 2.05, seal_lengths: {V: 137,
     VV: 137, Z: 138, ZZ: 138}, code_fields: {stem: LWES45}, lengths_with: {lubricator=Q: {standard: 138},
     bellows=fitted: {standard: 138}}}
