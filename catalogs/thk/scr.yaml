# THK SCR series. Figures from THK's catalog 511RU, pages A1-166 to A1-168, A1-490, A1-58, A1-60 and A1-70;
# seals and their lengths from A1-458, A1-460 and A1-471 to A1-475. Model-transcribed.
format: 1
vendor: THK
series: SCR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: crossed
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
load_rule: {smaller_share: 1}
note: >-
  The height is that from the base of one rail to the base of the other. THK publishes no preload forces.
  Tapped rails are not offered here. The tables do not say where the tapped holes in the sides of a block lie,
  so they are not drawn. The rails' names are ours.
ours:
  roll_moment: "The lower of M0 and MB, for roll and for pitch, since the roll of one rail is the pitch of the
    other."
  side_offset: "Half of the block's width less the rail's."
  nipple_length: "Our reading of column E, made without the drawing."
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
    default: P
    choices:
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: UU
    choices:
      none: {code: "", text: no seals}
      UU: {text: end seals}
      SS: {text: "end, side and any inner seals"}
      DD: {text: SS with double end seals, lengthens_block: true}
      ZZ: {text: SS with metal scrapers, lengthens_block: true}
      KK: {text: SS with double end seals and metal scrapers, lengthens_block: true}
      SSHH: {text: SS with laminated scrapers, lengthens_block: true}
      DDHH: {text: DD with laminated scrapers, lengthens_block: true}
      ZZHH: {text: ZZ with laminated scrapers, lengthens_block: true}
      KKHH: {text: KK with laminated scrapers, lengthens_block: true}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      QZ: {text: QZ lubricator, lengthens_block: true, removes_nipple: true}
restrictions:
  - {when: {size: [15]}, allow: {preload: [normal, C1]}, source: p. A1-70}
  - {when: {lubricator: [QZ]}, allow: {seal: [UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH]}, source: p. A1-487}
order_codes:
  set: "{blocks}{model}{lubricator}{seal}{preload}+{length}/{second_length}L{accuracy}"
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M4: {steel: 412, cast iron: 274, aluminium: 206}
  M5: {steel: 882, cast iron: 588, aluminium: 441}
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
  M12: {steel: 11800, cast iron: 7840, aluminium: 5880}
  M16: {steel: 19600, cast iron: 13100, aluminium: 9800}
relubrication_km: 100  # p. A1-529
relubrication_months: 3
order_advice:  # p. A1-12, A1-16 to A1-24 and A1-455
  orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T}
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease,
    high temperature: a high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease,
    very short strokes: AFC grease}
rails:
  - {model: SCR15-rail, size: 15, width: 15, height: 13, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.3, max_length: 3000}
  - {model: SCR20-rail, size: 20, width: 20, height: 16.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.3, max_length: 3000}
  - {model: SCR25-rail, size: 25, width: 23, height: 20, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.2, max_length: 3000}
  - {model: SCR30-rail, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.5, max_length: 3000}
  - {model: SCR35-rail, size: 35, width: 34, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.2, max_length: 3000}
  - {model: SCR45-rail, size: 45, width: 45, height: 32, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 10.4, max_length: 3090}
  - {model: SCR65-rail, size: 65, width: 63, height: 53, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 23.7, max_length: 3000}
blocks:
  - {model: SCR15S, rail: SCR15-rail, form: square, height: 47, width: 48, length: 64.4, body_length: 48,
     clearance: 3, side_offset: 16.5, hole_spacing_across: 0, nipple_part: PB-1021B, nipple_length: 5.5,
     dynamic_rating: 14.2, static_rating: 24.2, roll_moment: 0.16, pitch_moment: 0.16, yaw_moment: 0.175,
     mass: 0.54, seal_lengths: {UU: 64.4, SS: 64.4, DD: 69.8, ZZ: 66.8, KK: 72.2, SSHH: 78.9, DDHH: 84.4,
     ZZHH: 79.9, KKHH: 85.2}, lengths_with: {lubricator=QZ: {UU: 84.4, SS: 84.4, DD: 89.8, ZZ: 86.8, KK: 92.2,
     SSHH: 100.4, DDHH: 105.4, ZZHH: 101.4, KKHH: 106.9}}}
  - {model: SCR20S, rail: SCR20-rail, form: square, height: 57, width: 59, length: 79, body_length: 59,
     clearance: 4.6, side_offset: 19.5, hole_spacing_across: 0, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 22.3, static_rating: 38.4, roll_moment: 0.334, pitch_moment: 0.334, yaw_moment: 0.334,
     mass: 0.88, seal_lengths: {UU: 79, SS: 79, DD: 85.4, ZZ: 83, KK: 89.4, SSHH: 94, DDHH: 100, ZZHH: 96,
     KKHH: 102.5}, lengths_with: {lubricator=QZ: {UU: 99, SS: 99, DD: 105.4, ZZ: 103, KK: 109.4, SSHH: 115.5,
     DDHH: 122, ZZHH: 118, KKHH: 124.5}}}
  - {model: SCR20, rail: SCR20-rail, form: square, height: 57, width: 78, length: 98, body_length: 78,
     clearance: 4.6, side_offset: 29, hole_spacing_across: 0, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 28.1, static_rating: 50.3, roll_moment: 0.473, pitch_moment: 0.473, yaw_moment: 0.568,
     mass: 1.7, seal_lengths: {UU: 98, SS: 98, DD: 104.4, ZZ: 102, KK: 108.4, SSHH: 113, DDHH: 119, ZZHH: 115,
     KKHH: 121.5}, lengths_with: {lubricator=QZ: {UU: 118, SS: 118, DD: 124.4, ZZ: 122, KK: 128.4,
     SSHH: 134.5, DDHH: 141, ZZHH: 137, KKHH: 143.5}}}
  - {model: SCR25, rail: SCR25-rail, form: square, height: 70, width: 88, length: 109, body_length: 88,
     clearance: 5.8, side_offset: 32.5, hole_spacing_across: 0, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 36.8, static_rating: 64.7, roll_moment: 0.696, pitch_moment: 0.696, yaw_moment: 0.848,
     mass: 3.4, seal_lengths: {UU: 109, SS: 109, DD: 118.6, ZZ: 117.4, KK: 124.6, SSHH: 129, DDHH: 136.2,
     ZZHH: 131.4, KKHH: 138.6}, lengths_with: {lubricator=QZ: {UU: 131.4, SS: 131.4, DD: 138.6, ZZ: 137.4,
     KK: 144.6, SSHH: 149, DDHH: 156.2, ZZHH: 151.4, KKHH: 158.6}}}
  - {model: SCR30, rail: SCR30-rail, form: square, height: 82, width: 105, length: 131, body_length: 105,
     clearance: 7, side_offset: 38.5, hole_spacing_across: 0, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 54.2, static_rating: 88.8, roll_moment: 1.15, pitch_moment: 1.15, yaw_moment: 1.36,
     mass: 4.6, seal_lengths: {UU: 131, SS: 131, DD: 141, ZZ: 138.8, KK: 147.4, SSHH: 154.4, DDHH: 163,
     ZZHH: 156.8, KKHH: 165.4}, lengths_with: {lubricator=QZ: {UU: 152.4, SS: 152.4, DD: 161, ZZ: 158.8,
     KK: 167.4, SSHH: 174.4, DDHH: 183, ZZHH: 176.8, KKHH: 185.4}}}
  - {model: SCR35, rail: SCR35-rail, form: square, height: 95, width: 123, length: 152, body_length: 123,
     clearance: 7.5, side_offset: 44.5, hole_spacing_across: 0, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 72.9, static_rating: 127, roll_moment: 2.01, pitch_moment: 2.01, yaw_moment: 2.34,
     mass: 6.8, seal_lengths: {UU: 152, SS: 152, DD: 164.8, ZZ: 162.4, KK: 172.2, SSHH: 178, DDHH: 187.8,
     ZZHH: 180.4, KKHH: 190.2}, lengths_with: {lubricator=QZ: {UU: 175, SS: 175, DD: 184.8, ZZ: 182.4,
     KK: 192.2, SSHH: 198, DDHH: 207.8, ZZHH: 200.4, KKHH: 210.2}}}
  - {model: SCR45, rail: SCR45-rail, form: square, height: 118, width: 140, length: 174, body_length: 140,
     clearance: 8.9, side_offset: 47.5, hole_spacing_across: 0, nipple_part: B-PT1/8, nipple_length: 16,
     dynamic_rating: 100, static_rating: 166, roll_moment: 3.46, pitch_moment: 3.46, yaw_moment: 3.46,
     mass: 10.8, seal_lengths: {UU: 174, SS: 174, DD: 186.8, ZZ: 185.2, KK: 195, SSHH: 203, DDHH: 212.8,
     ZZHH: 206.2, KKHH: 216}, lengths_with: {lubricator=QZ: {UU: 207, SS: 207, DD: 216.8, ZZ: 215.2, KK: 225,
     SSHH: 233, DDHH: 242.8, ZZHH: 236.2, KKHH: 246}}}
  - {model: SCR65, rail: SCR65-rail, form: square, height: 180, width: 226, length: 272, body_length: 226,
     clearance: 19, side_offset: 81.5, hole_spacing_across: 0, nipple_part: B-PT1/8, nipple_length: 16,
     dynamic_rating: 253, static_rating: 408, roll_moment: 11.9, pitch_moment: 11.9, yaw_moment: 13.3,
     mass: 44.5, seal_lengths: {UU: 272, SS: 272, DD: 289.6, ZZ: 287.2, KK: 299.6, SSHH: 309, DDHH: 321.4,
     ZZHH: 312.2, KKHH: 324.6}, lengths_with: {lubricator=QZ: {UU: 307.2, SS: 307.2, DD: 319.6, ZZ: 317.2,
     KK: 329.6, SSHH: 339, DDHH: 351.4, ZZHH: 342.2, KKHH: 354.6}}}
