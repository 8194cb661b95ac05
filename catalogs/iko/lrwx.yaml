# IKO LRWX series. Figures from IKO's catalog CAT-1578E, pages II-227 to II-230 and the general sections.
# Model-transcribed.
format: 1
vendor: IKO
series: LRWX
edition: "IKO CAT-1578E, 2019"
rolling_element: roller
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, torque: N*m, tolerance: um}
note: >-
  The rails' names are ours. Longer rails than the standard maximum are made on request. Running parallelism
  is printed only as a chart. These rollers are rated for 50 km.
load_rule: {smaller_share: 0.6, static_smaller_share: 1}
friction_coefficient: 0.004
max_temperature_c: 100
load_factors:
  - {least: 1, most: 1.2, text: smooth running without shocks}
  - {least: 1.2, most: 1.5, text: normal running}
  - {least: 1.5, most: 3, text: with shocks}
bolt_torques:
  M6: {steel: 13.6}
  M10: {steel: 63.9}
  M12: {steel: 110}
  M16: {steel: 268}
  M24: {steel: 749}
ours:
  bellows: "Of the two pleat depths P1 and P2 we take the larger, which gives more guide plates."
  holes_along: "Our reading of the count of holes and of columns L2 and L6, made without the drawing."
  middle_hole_spacing: "Our reading of column L6, made without the drawing. For size 25, which has none, we
    take the spacing of the outer holes."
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
      T2: {text: medium preload, preload_of_c0: 0.05, advice: "moderate vibration or a moderately overhung
        load"}
      T3: {text: heavy preload, preload_of_c0: 0.08, advice: "vibration, shocks, overhung loads, heavy
        cutting"}
  accuracy:
    label: Accuracy
    default: H
    choices:
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: standard seals}
      V: {text: "double end seals, at the outer ends of the outer blocks", lengthens_block: true}
      VV: {text: "double end seals on each of several blocks", lengthens_block: true}
      Z: {text: "scrapers, at the outer ends of the outer blocks", lengthens_block: true}
      ZZ: {text: scrapers on each of several blocks, lengthens_block: true}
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
  - {when: {sold_as: [block, rail]}, allow: {accuracy: []}, source: "p. II-219 to II-222"}
  - {when: {rail_reference: [D]}, write: {special_ends: ""}, source: "Table 6, p. II-223/224"}
  - {when: {layout: [jointed]}, write: {special_ends: ""}, source: "Table 6, p. II-223/224"}
  - {when: {layout: [jointed]}, note: "IKO marks this jointed rail with /A. Agree the number and the lengths
     of its pieces with IKO.", source: "p. III-29/30"}
  - {when: {layout: [special_ends]}, write: {matched_rails: ""}, source: "Table 6, p. II-223/224"}
  - {when: {layout: [one_block], seal: [ZZ]}, write: {seal: Z}, note: "IKO keeps /ZZ for two or more blocks on
     a rail. On one block, /Z covers both ends.", source: "p. III-35/36"}
  - {when: {lubricator: [Q]}, allow: {seal: [standard], bellows: [none]}, source: "Table 6, p. II-223/224"}
  - {when: {bellows: [fitted]}, allow: {seal: [standard]}, source: "Table 6, p. II-223/224"}
  - {when: {size: [35, 45, 55, 75]}, allow: {seal: [standard, Z, ZZ]}, source: "Table 5, p. II-223/224"}
  - {when: {layout: [one_block], seal: [VV]}, write: {seal: V}, note: "IKO keeps /VV for two or more blocks on
     a rail. On one block, /V covers both ends.", source: "p. III-35/36"}
  - {when: {bellows: [fitted], sold_as: [set, rail]}, note: "IKO's limits of the end distance do not hold with
     /J. Have the ends confirmed.", source: "the notes to the table of rail lengths"}
order_codes:
  set: "{stem}C{blocks}R{length}{suffix}{preload}{accuracy}[/{jointed+marked_end+marked_rails+rail_reference+cap+seal+lubricator+bellows}]"
order_marks: {jointed: A, marked_end: E, marked_rails: W}
order_advice:  # p. III-35
  lubricants: {clean room: "its low-dust grease CG2, with /YCG in the code, which does not go with /Q",
    very short strokes: "its anti-fretting grease AF2, with /YAF in the code, which does not go with /Q"}
by_size:
  - {rail: {tolerances: {H: {height: 40, side_offset: 50, height_variation: 15, side_offset_variation: 20},
     P: {height: 20, side_offset: 25, height_variation: 7, side_offset_variation: 10}, SP: {height: 10,
     side_offset: 15, height_variation: 5, side_offset_variation: 7}, UP: {height: 8, side_offset: 10,
     height_variation: 3, side_offset_variation: 3}}}}
  - {sizes: [25, 35], block: {nipple_part: JIS type 1}}
  - {sizes: [45, 55, 75], block: {nipple_part: JIS type 2}}
  - {sizes: [35], rail: {max_speed_of_size: 180 m/min}}
  - {sizes: [45], rail: {max_speed_of_size: 120 m/min}}
  - {sizes: [55], rail: {max_speed_of_size: 100 m/min}}
rails:
  - {model: LRWX25R, size: 25, width: 23, height: 26, pitch: 60, end_distance: 30, min_end_distance: 9,
     max_end_distance: 39, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x28,
     mass_per_metre: 3.7, max_length: 1980, block_shoulder_height: 6, block_corner_radius: 1,
     rail_shoulder_height: 4, rail_corner_radius: 1, bellows: {code: "JRXS25-{closed}/{extended}B", width: 60,
     height: 40, pleat_closed: 2, pleat_extended: 10, allowance: 10, plate_thickness: 5, pleats_per_plate: 16,
     pleats_without_plates: 20}}
  - {model: LRWX35R, size: 35, width: 35, height: 32, pitch: 60, end_distance: 30, min_end_distance: 12,
     max_end_distance: 42, hole_diameter: 11, counterbore_diameter: 17.5, counterbore_depth: 14, bolt: M10x35,
     mass_per_metre: 6.66, max_length: 3000, block_shoulder_height: 8, block_corner_radius: 1,
     rail_shoulder_height: 5.5, rail_corner_radius: 1, bellows: {code: "JRXS35-{closed}/{extended}B",
     width: 88, height: 48, pleat_closed: 2, pleat_extended: 14, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 12, pleats_without_plates: 18}}
  - {model: LRWX45R, size: 45, width: 45, height: 39, pitch: 80, end_distance: 40, min_end_distance: 15,
     max_end_distance: 55, hole_diameter: 14, counterbore_diameter: 20, counterbore_depth: 16, bolt: M12x40,
     mass_per_metre: 10.3, max_length: 2960, block_shoulder_height: 8, block_corner_radius: 1,
     rail_shoulder_height: 6, rail_corner_radius: 1, bellows: {code: "JRXS45-{closed}/{extended}B",
     width: 108, height: 60, pleat_closed: 2, pleat_extended: 21, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 8}}
  - {model: LRWX55R, size: 55, width: 55, height: 47, pitch: 100, end_distance: 50, min_end_distance: 18,
     max_end_distance: 68, hole_diameter: 18, counterbore_diameter: 26, counterbore_depth: 21, bolt: M16x50,
     mass_per_metre: 15.3, max_length: 3000, block_shoulder_height: 10, block_corner_radius: 1.5,
     rail_shoulder_height: 8, rail_corner_radius: 1.5, bellows: {code: "JRXS55-{closed}/{extended}B",
     width: 122, height: 70, pleat_closed: 2, pleat_extended: 23.5, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 8}}
  - {model: LRWX75R, size: 75, width: 75, height: 57, pitch: 120, end_distance: 60, min_end_distance: 23,
     max_end_distance: 83, hole_diameter: 26, counterbore_diameter: 39, counterbore_depth: 30, bolt: M24x60,
     mass_per_metre: 25.1, max_length: 3000, block_shoulder_height: 10, block_corner_radius: 1.5,
     rail_shoulder_height: 8, rail_corner_radius: 1.5, bellows: {code: "JRXS75-{closed}/{extended}B",
     width: 160, height: 90, pleat_closed: 2, pleat_extended: 36, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 8}}
blocks:
  - {model: LRWX25B, rail: LRWX25R, form: square, height: 40, width: 63, length: 109, body_length: 74.4,
     clearance: 6, side_offset: 20, hole_spacing_across: 46, hole_spacing_along: 45, middle_hole_spacing: 45,
     thread: M6, thread_depth: 9, dynamic_rating: 32700, static_rating: 70300, roll_moment: 1110,
     pitch_moment: 885, yaw_moment: 885, pitch_moment_pair: 5170, yaw_moment_pair: 5170, mass: 0.93,
     seal_lengths: {V: 118, VV: 118, Z: 120, ZZ: 120}, also_named: [LRWX25], code_fields: {stem: LRWX25,
     suffix: B}, lengths_with: {lubricator=Q: {standard: 120}, bellows=fitted: {standard: 116}}}
  - {model: LRWX35B, rail: LRWX35R, form: square, height: 48, width: 100, length: 154, body_length: 108.4,
     clearance: 6.5, side_offset: 32.5, hole_spacing_across: 70, hole_spacing_along: 75, holes_along: 4,
     thread: M10, thread_depth: 12, dynamic_rating: 49900, static_rating: 91100, roll_moment: 2150,
     pitch_moment: 1660, yaw_moment: 1660, pitch_moment_pair: 9450, yaw_moment_pair: 9450, mass: 2.65,
     seal_lengths: {Z: 164, ZZ: 164}, also_named: [LRWX35], code_fields: {stem: LRWX35, suffix: B},
     lengths_with: {lubricator=Q: {standard: 166}, bellows=fitted: {standard: 166}}}
  - {model: LRWX45B, rail: LRWX45R, form: square, height: 60, width: 120, length: 205, body_length: 144,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 82, hole_spacing_along: 105, holes_along: 4,
     thread: M12, thread_depth: 16, dynamic_rating: 93300, static_rating: 167000, roll_moment: 5000,
     pitch_moment: 4030, yaw_moment: 4030, pitch_moment_pair: 23000, yaw_moment_pair: 23000, mass: 5.32,
     seal_lengths: {Z: 217, ZZ: 217}, also_named: [LRWX45], code_fields: {stem: LRWX45, suffix: B},
     lengths_with: {lubricator=Q: {standard: 218}, bellows=fitted: {standard: 221}}}
  - {model: LRWX55B, rail: LRWX55R, form: square, height: 70, width: 140, length: 262, body_length: 189,
     clearance: 9, side_offset: 42.5, hole_spacing_across: 95, hole_spacing_along: 135, holes_along: 4,
     thread: M12, thread_depth: 18, dynamic_rating: 186000, static_rating: 330000, roll_moment: 12200,
     pitch_moment: 10700, yaw_moment: 10700, pitch_moment_pair: 57900, yaw_moment_pair: 57900, mass: 9.09,
     seal_lengths: {Z: 275, ZZ: 275}, also_named: [LRWX55], code_fields: {stem: LRWX55, suffix: B},
     lengths_with: {lubricator=Q: {standard: 275}, bellows=fitted: {standard: 282}}}
  - {model: LRWX75B, rail: LRWX75R, form: square, height: 90, width: 180, length: 346, body_length: 240,
     clearance: 10, side_offset: 52.5, hole_spacing_across: 123, hole_spacing_along: 180, holes_along: 4,
     thread: M16, thread_depth: 25, dynamic_rating: 298000, static_rating: 518000, roll_moment: 25200,
     pitch_moment: 20900, yaw_moment: 20900, pitch_moment_pair: 121000, yaw_moment_pair: 121000, mass: 19.0,
     seal_lengths: {Z: 361, ZZ: 361}, also_named: [LRWX75], code_fields: {stem: LRWX75, suffix: B},
     lengths_with: {lubricator=Q: {standard: 364}, bellows=fitted: {standard: 366}}}
  - {model: LRWXH35, rail: LRWX35R, form: flanged, height: 48, width: 104, length: 154, body_length: 108.4,
     clearance: 6.5, side_offset: 34.5, hole_spacing_across: 86, hole_spacing_along: 75,
     middle_hole_spacing: 60, holes_along: 3, through_hole: 9, flange_thickness: 12, dynamic_rating: 49900,
     static_rating: 91100, roll_moment: 2150, pitch_moment: 1660, yaw_moment: 1660, pitch_moment_pair: 9450,
     yaw_moment_pair: 9450, mass: 2.51, seal_lengths: {Z: 164, ZZ: 164}, code_fields: {stem: LRWXH35,
     suffix: ""}, lengths_with: {lubricator=Q: {standard: 166}, bellows=fitted: {standard: 166}}}
  - {model: LRWXH45, rail: LRWX45R, form: flanged, height: 60, width: 128, length: 205, body_length: 144,
     clearance: 8, side_offset: 41.5, hole_spacing_across: 108, hole_spacing_along: 105,
     middle_hole_spacing: 80, holes_along: 3, through_hole: 11, flange_thickness: 15, dynamic_rating: 93300,
     static_rating: 167000, roll_moment: 5000, pitch_moment: 4030, yaw_moment: 4030, pitch_moment_pair: 23000,
     yaw_moment_pair: 23000, mass: 5.18, seal_lengths: {Z: 217, ZZ: 217}, code_fields: {stem: LRWXH45,
     suffix: ""}, lengths_with: {lubricator=Q: {standard: 218}, bellows=fitted: {standard: 221}}}
  - {model: LRWXH55, rail: LRWX55R, form: flanged, height: 70, width: 154, length: 262, body_length: 189,
     clearance: 9, side_offset: 49.5, hole_spacing_across: 130, hole_spacing_along: 135,
     middle_hole_spacing: 106, holes_along: 3, through_hole: 14, flange_thickness: 18, dynamic_rating: 186000,
     static_rating: 330000, roll_moment: 12200, pitch_moment: 10700, yaw_moment: 10700,
     pitch_moment_pair: 57900, yaw_moment_pair: 57900, mass: 9.08, seal_lengths: {Z: 275, ZZ: 275},
     code_fields: {stem: LRWXH55, suffix: ""}, lengths_with: {lubricator=Q: {standard: 275},
     bellows=fitted: {standard: 282}}}
  - {model: LRWXH75, rail: LRWX75R, form: flanged, height: 90, width: 194, length: 346, body_length: 240,
     clearance: 10, side_offset: 59.5, hole_spacing_across: 164, hole_spacing_along: 180,
     middle_hole_spacing: 134, holes_along: 3, through_hole: 18, flange_thickness: 24, dynamic_rating: 298000,
     static_rating: 518000, roll_moment: 25200, pitch_moment: 20900, yaw_moment: 20900,
     pitch_moment_pair: 121000, yaw_moment_pair: 121000, mass: 19.7, seal_lengths: {Z: 361, ZZ: 361},
     code_fields: {stem: LRWXH75, suffix: ""}, lengths_with: {lubricator=Q: {standard: 364},
     bellows=fitted: {standard: 366}}}
