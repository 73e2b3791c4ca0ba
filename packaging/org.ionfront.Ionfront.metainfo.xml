<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.ionfront.Ionfront</id>
  <name>Ionfront</name>
  <summary>See how ultraviolet light ionises the early universe</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Drag a galaxy or a slider, and the rate and transfer equations are solved again as you move. Ionfront goes from one
      front in a slab, through spheres and slices with helium and heat, to a cube of the expanding universe. It shows what
      telescopes see in Lyman α and at 21 cm, and runs on the outputs of simulations.
    </p>
    <p>
      It has guided lessons and a mode for presenting, and exports figures, animations, data and web pages for a class.
    </p>
  </description>
  <launchable type="desktop-id">ionfront.desktop</launchable>
  <provides>
    <binary>ionfront</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
