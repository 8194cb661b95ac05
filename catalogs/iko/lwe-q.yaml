# IKO LWE-Q series. Figures from IKO's catalog CAT-1578E, pages II-75 to II-86 and the general sections.
# Model-transcribed.
format: 1
vendor: IKO
series: LWE-Q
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
      standard: {code: "", text: no preload to speak of, preload: 0, advice: "light, precise motion"}
      T1: {text: light preload, preload_of_c0: 0.02, advice: an even load with next to no vibration}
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
  - {when: {accuracy: [ordinary]}, allow: {preload: [standard]}, source: "Table 4, p. II-67/68"}
  - {when: {sold_as: [block, rail]}, allow: {accuracy: []}, source: "Table 1, p. II-65/66"}
  - {when: {}, allow: {block_under_seal: [none]}, source: "Table 6.4, note 1, p. II-69/70"}
  - {when: {}, write: {jointed: ""}, source: "Table 6.4, note 1, p. II-69/70"}
  - {when: {rail_reference: [D]}, write: {special_ends: ""}, source: "Table 7, p. II-69/70"}
  - {when: {layout: [special_ends]}, write: {matched_rails: ""}, source: "Table 7, p. II-69/70"}
  - {when: {layout: [one_block], seal: [VV]}, write: {seal: V}, note: "IKO keeps /VV for two or more blocks on
     a rail. On one block, /V covers both ends.", source: "p. III-35/36"}
  - {when: {layout: [one_block], seal: [ZZ]}, write: {seal: Z}, note: "IKO keeps /ZZ for two or more blocks on
     a rail. On one block, /Z covers both ends.", source: "p. III-35/36"}
  - {when: {lubricator: [Q]}, allow: {seal: [standard], bellows: [none]}, source: "Table 7, p. II-69/70"}
  - {when: {bellows: [fitted], sold_as: [set, rail]}, note: "IKO's limits of the end distance do not hold with
     /J. Have the ends confirmed.", source: "the notes to the table of rail lengths"}
order_codes:
  set: "{stem}C{blocks}R{length}{suffix}{preload}{accuracy}[/{jointed+marked_end+marked_rails+rail_reference+cap+block_under_seal+seal+lubricator+bellows}]"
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
  - {sizes: [35], block: {nipple_part: JIS type 4}}
  - {sizes: [35], rail: {max_speed_of_size: 180 m/min}}
rails:
  - {model: LWE15QR, size: 15, width: 15, height: 14.5, pitch: 60, end_distance: 20, min_end_distance: 6,
     max_end_distance: 36, hole_diameter: 3.6, counterbore_diameter: 6.5, counterbore_depth: 4.5, bolt: M3x16,
     mass_per_metre: 1.57, max_length: 1600, block_shoulder_height: 4, block_corner_radius: 0.5,
     rail_shoulder_height: 3, rail_corner_radius: 0.5, bellows: {code: "JEF15-{closed}/{extended}", width: 34,
     height: 23.5, pleat_closed: 2, pleat_extended: 9, allowance: 10, plate_thickness: 5, pleats_per_plate: 7,
     plates_part_groups: true}}
  - {model: LWE20QR, size: 20, width: 20, height: 16, pitch: 60, end_distance: 20, min_end_distance: 8,
     max_end_distance: 38, hole_diameter: 6, counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x16,
     mass_per_metre: 2.28, max_length: 2200, block_shoulder_height: 5, block_corner_radius: 0.5,
     rail_shoulder_height: 3, rail_corner_radius: 0.5, bellows: {code: "JEF20-{closed}/{extended}", width: 40,
     height: 27.5, pleat_closed: 2, pleat_extended: 10, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 7, plates_part_groups: true}}
  - {model: LWE25QR, size: 25, width: 23, height: 19, pitch: 60, end_distance: 20, min_end_distance: 9,
     max_end_distance: 39, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x20,
     mass_per_metre: 3.09, max_length: 2980, block_shoulder_height: 6, block_corner_radius: 1,
     rail_shoulder_height: 4, rail_corner_radius: 1, bellows: {code: "JEF25-{closed}/{extended}", width: 46,
     height: 32, pleat_closed: 2, pleat_extended: 11, allowance: 10, plate_thickness: 5, pleats_per_plate: 7,
     plates_part_groups: true}}
  - {model: LWE30QR, size: 30, width: 28, height: 25, pitch: 80, end_distance: 20, min_end_distance: 9,
     max_end_distance: 49, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x25,
     mass_per_metre: 5.04, max_length: 3000, block_shoulder_height: 8, block_corner_radius: 1,
     rail_shoulder_height: 5, rail_corner_radius: 1, bellows: {code: "JES30-{closed}/{extended}", width: 70,
     height: 42, pleat_closed: 2, pleat_extended: 14, allowance: 10, plate_thickness: 5, pleats_per_plate: 16,
     pleats_without_plates: 20}}
  - {model: LWE35QR, size: 35, width: 34, height: 28, pitch: 80, end_distance: 20, min_end_distance: 10,
     max_end_distance: 50, hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x30,
     mass_per_metre: 6.84, max_length: 3000, block_shoulder_height: 8, block_corner_radius: 1,
     rail_shoulder_height: 6, rail_corner_radius: 1, bellows: {code: "JES35-{closed}/{extended}", width: 85,
     height: 48, pleat_closed: 2, pleat_extended: 18.5, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 16, pleats_without_plates: 20}}
blocks:
  - {model: LWE15Q, rail: LWE15QR, form: flanged, height: 24, width: 52, length: 57, body_length: 38.3,
     clearance: 5, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, through_hole: 4.5,
     flange_thickness: 7, dynamic_rating: 6550, static_rating: 8610, roll_moment: 68.9, pitch_moment: 53,
     yaw_moment: 53, pitch_moment_pair: 307, yaw_moment_pair: 307, mass: 0.18, seal_lengths: {V: 64, VV: 64,
     Z: 64, ZZ: 64}, code_fields: {stem: LWE15, suffix: Q}, lengths_with: {lubricator=Q: {standard: 70},
     bellows=fitted: {standard: 74}}}
  - {model: LWE20Q, rail: LWE20QR, form: flanged, height: 28, width: 59, length: 67, body_length: 44,
     clearance: 5, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, through_hole: 5.5,
     flange_thickness: 9, dynamic_rating: 10500, static_rating: 13400, roll_moment: 145, pitch_moment: 100,
     yaw_moment: 100, pitch_moment_pair: 562, yaw_moment_pair: 562, mass: 0.30, seal_lengths: {V: 73, VV: 73,
     Z: 75, ZZ: 75}, code_fields: {stem: LWE20, suffix: Q}, lengths_with: {lubricator=Q: {standard: 78},
     bellows=fitted: {standard: 83}}}
  - {model: LWE25Q, rail: LWE25QR, form: flanged, height: 33, width: 73, length: 83, body_length: 56,
     clearance: 6, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, through_hole: 7,
     flange_thickness: 10, dynamic_rating: 15500, static_rating: 19400, roll_moment: 240, pitch_moment: 175,
     yaw_moment: 175, pitch_moment_pair: 1010, yaw_moment_pair: 1010, mass: 0.56, seal_lengths: {V: 91,
     VV: 91, Z: 93, ZZ: 93}, code_fields: {stem: LWE25, suffix: Q},
     lengths_with: {lubricator=Q: {standard: 94}, bellows=fitted: {standard: 100}}}
  - {model: LWE30Q, rail: LWE30QR, form: flanged, height: 42, width: 90, length: 96, body_length: 64.8,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, through_hole: 9,
     flange_thickness: 10, dynamic_rating: 21600, static_rating: 26400, roll_moment: 398, pitch_moment: 278,
     yaw_moment: 278, pitch_moment_pair: 1580, yaw_moment_pair: 1580, mass: 0.97, seal_lengths: {V: 107,
     VV: 107, Z: 109, ZZ: 109}, code_fields: {stem: LWE30, suffix: Q},
     lengths_with: {lubricator=Q: {standard: 109}, bellows=fitted: {standard: 111}}}
  - {model: LWE35Q, rail: LWE35QR, form: flanged, height: 48, width: 100, length: 110, body_length: 76.6,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, through_hole: 9,
     flange_thickness: 13, dynamic_rating: 30500, static_rating: 37600, roll_moment: 687, pitch_moment: 482,
     yaw_moment: 482, pitch_moment_pair: 2550, yaw_moment_pair: 2550, mass: 1.53, seal_lengths: {V: 121,
     VV: 121, Z: 123, ZZ: 123}, code_fields: {stem: LWE35, suffix: Q},
     lengths_with: {lubricator=Q: {standard: 124}, bellows=fitted: {standard: 125}}}
  - {model: LWET15Q, rail: LWE15QR, form: flanged, height: 24, width: 52, length: 57, body_length: 38.3,
     clearance: 5, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, thread: M5,
     flange_thickness: 7, dynamic_rating: 6550, static_rating: 8610, roll_moment: 68.9, pitch_moment: 53,
     yaw_moment: 53, pitch_moment_pair: 307, yaw_moment_pair: 307, mass: 0.18, seal_lengths: {V: 64, VV: 64,
     Z: 64, ZZ: 64}, code_fields: {stem: LWET15, suffix: Q}, lengths_with: {lubricator=Q: {standard: 70},
     bellows=fitted: {standard: 74}}}
  - {model: LWET20Q, rail: LWE20QR, form: flanged, height: 28, width: 59, length: 67, body_length: 44,
     clearance: 5, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, thread: M6,
     flange_thickness: 9, dynamic_rating: 10500, static_rating: 13400, roll_moment: 145, pitch_moment: 100,
     yaw_moment: 100, pitch_moment_pair: 562, yaw_moment_pair: 562, mass: 0.30, seal_lengths: {V: 73, VV: 73,
     Z: 75, ZZ: 75}, code_fields: {stem: LWET20, suffix: Q}, lengths_with: {lubricator=Q: {standard: 78},
     bellows=fitted: {standard: 83}}}
  - {model: LWET25Q, rail: LWE25QR, form: flanged, height: 33, width: 73, length: 83, body_length: 56,
     clearance: 6, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, thread: M8,
     flange_thickness: 10, dynamic_rating: 15500, static_rating: 19400, roll_moment: 240, pitch_moment: 175,
     yaw_moment: 175, pitch_moment_pair: 1010, yaw_moment_pair: 1010, mass: 0.56, seal_lengths: {V: 91,
     VV: 91, Z: 93, ZZ: 93}, code_fields: {stem: LWET25, suffix: Q},
     lengths_with: {lubricator=Q: {standard: 94}, bellows=fitted: {standard: 100}}}
  - {model: LWET30Q, rail: LWE30QR, form: flanged, height: 42, width: 90, length: 96, body_length: 64.8,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, thread: M10,
     flange_thickness: 10, dynamic_rating: 21600, static_rating: 26400, roll_moment: 398, pitch_moment: 278,
     yaw_moment: 278, pitch_moment_pair: 1580, yaw_moment_pair: 1580, mass: 0.97, seal_lengths: {V: 107,
     VV: 107, Z: 109, ZZ: 109}, code_fields: {stem: LWET30, suffix: Q},
     lengths_with: {lubricator=Q: {standard: 109}, bellows=fitted: {standard: 111}}}
  - {model: LWET35Q, rail: LWE35QR, form: flanged, height: 48, width: 100, length: 110, body_length: 76.6,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, thread: M10,
     flange_thickness: 13, dynamic_rating: 30500, static_rating: 37600, roll_moment: 687, pitch_moment: 482,
     yaw_moment: 482, pitch_moment_pair: 2550, yaw_moment_pair: 2550, mass: 1.53, seal_lengths: {V: 121,
     VV: 121, Z: 123, ZZ: 123}, code_fields: {stem: LWET35, suffix: Q},
     lengths_with: {lubricator=Q: {standard: 124}, bellows=fitted: {standard: 125}}}
  - {model: LWES15Q, rail: LWE15QR, form: square, height: 24, width: 34, length: 57, body_length: 38.3,
     clearance: 5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 7, dynamic_rating: 6550, static_rating: 8610, roll_moment: 68.9, pitch_moment: 53,
     yaw_moment: 53, pitch_moment_pair: 307, yaw_moment_pair: 307, mass: 0.14, seal_lengths: {V: 64, VV: 64,
     Z: 64, ZZ: 64}, code_fields: {stem: LWES15, suffix: Q}, lengths_with: {lubricator=Q: {standard: 70},
     bellows=fitted: {standard: 74}}}
  - {model: LWES20Q, rail: LWE20QR, form: square, height: 28, width: 42, length: 67, body_length: 44,
     clearance: 5, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 8, dynamic_rating: 10500, static_rating: 13400, roll_moment: 145, pitch_moment: 100,
     yaw_moment: 100, pitch_moment_pair: 562, yaw_moment_pair: 562, mass: 0.25, seal_lengths: {V: 73, VV: 73,
     Z: 75, ZZ: 75}, code_fields: {stem: LWES20, suffix: Q}, lengths_with: {lubricator=Q: {standard: 78},
     bellows=fitted: {standard: 83}}}
  - {model: LWES25Q, rail: LWE25QR, form: square, height: 33, width: 48, length: 83, body_length: 56,
     clearance: 6, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, dynamic_rating: 15500, static_rating: 19400, roll_moment: 240, pitch_moment: 175,
     yaw_moment: 175, pitch_moment_pair: 1010, yaw_moment_pair: 1010, mass: 0.43, seal_lengths: {V: 91,
     VV: 91, Z: 93, ZZ: 93}, code_fields: {stem: LWES25, suffix: Q},
     lengths_with: {lubricator=Q: {standard: 94}, bellows=fitted: {standard: 100}}}
  - {model: LWES30Q, rail: LWE30QR, form: square, height: 42, width: 60, length: 96, body_length: 64.8,
     clearance: 10, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, dynamic_rating: 21600, static_rating: 26400, roll_moment: 398, pitch_moment: 278,
     yaw_moment: 278, pitch_moment_pair: 1580, yaw_moment_pair: 1580, mass: 0.75, seal_lengths: {V: 107,
     VV: 107, Z: 109, ZZ: 109}, code_fields: {stem: LWES30, suffix: Q},
     lengths_with: {lubricator=Q: {standard: 109}, bellows=fitted: {standard: 111}}}
  - {model: LWES35Q, rail: LWE35QR, form: square, height: 48, width: 70, length: 110, body_length: 76.6,
     clearance: 11, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, dynamic_rating: 30500, static_rating: 37600, roll_moment: 687, pitch_moment: 482,
     yaw_moment: 482, pitch_moment_pair: 2550, yaw_moment_pair: 2550, mass: 1.20, seal_lengths: {V: 121,
     VV: 121, Z: 123, ZZ: 123}, code_fields: {stem: LWES35, suffix: Q},
     lengths_with: {lubricator=Q: {standard: 124}, bellows=fitted: {standard: 125}}}
