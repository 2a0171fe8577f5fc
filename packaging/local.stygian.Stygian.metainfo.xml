<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.stygian.Stygian</id>
  <name>Stygian</name>
  <summary>Edit the levels of Ultima Underworld</summary>
  <summary xml:lang="de">Level von Ultima Underworld bearbeiten</summary>
  <summary xml:lang="pt-BR">Edite os níveis de Ultima Underworld</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Stygian opens a game or a savegame of Ultima Underworld 1 or 2, and edits its levels on a map beside a live 3D
      view. It places and links traps, paints textures, and edits the text, conversations and art.
    </p>
    <p>
      It also edits the maps of Wolfenstein 3D and the world of Ultima VII. Original sample games are included.
    </p>
  </description>
  <launchable type="desktop-id">stygian.desktop</launchable>
  <provides>
    <binary>stygian</binary>
    <binary>stygian-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
