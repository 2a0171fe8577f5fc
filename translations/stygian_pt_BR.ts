<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <extra-origin>Model-translated; no native speaker has reviewed it.</extra-origin>
  <context>
    <name>Stygian</name>
    <message>
      <source>%1 %2</source>
      <translation>%1 %2</translation>
    </message>
    <message>
      <source>%1 %2 here, %3 there</source>
      <translation>%1 %2 aqui, %3 lá</translation>
    </message>
    <message>
      <source>%1 %2 to %3</source>
      <translation>%1 de %2 para %3</translation>
    </message>
    <message>
      <source>%1 (%2)</source>
      <translation>%1 (%2)</translation>
    </message>
    <message>
      <source>%1 (U+%2)</source>
      <translation>%1 (U+%2)</translation>
    </message>
    <message>
      <source>%1 (a new fault)</source>
      <translation>%1 (uma falha nova)</translation>
    </message>
    <message>
      <source>%1 (dial)</source>
      <translation>%1 (seletor)</translation>
    </message>
    <message>
      <source>%1 (mended)</source>
      <translation>%1 (corrigido)</translation>
    </message>
    <message>
      <source>%1 (model-translated)</source>
      <translation>%1 (traduzido por IA)</translation>
    </message>
    <message>
      <source>%1 (on)</source>
      <translation>%1 (ligado)</translation>
    </message>
    <message>
      <source>%1 (once only)</source>
      <translation>%1 (só uma vez)</translation>
    </message>
    <message>
      <source>%1 (raw)</source>
      <translation>%1 (bruto)</translation>
    </message>
    <message numerus="yes">
      <source>%1 (“there”): %n difference(s)</source>
      <translation>
        <numerusform>%1 (“lá”): %n diferença</numerusform>
        <numerusform>%1 (“lá”): %n diferenças</numerusform>
      </translation>
    </message>
    <message>
      <source>%1 That is the old weight: the new one needs the game's COMOBJ.DAT.</source>
      <translation>%1 Esse é o peso antigo: o novo requer o COMOBJ.DAT do jogo.</translation>
    </message>
    <message>
      <source>%1 They are: %2.</source>
      <translation>%1 São elas: %2.</translation>
    </message>
    <message>
      <source>%1 Write %2 instead.</source>
      <translation>%1 Em vez disso, escreva %2.</translation>
    </message>
    <message>
      <source>%1 appears</source>
      <translation>%1 aparece</translation>
    </message>
    <message>
      <source>%1 at %2</source>
      <translation>%1 em %2</translation>
    </message>
    <message>
      <source>%1 at %2 Hz</source>
      <translation>%1 a %2 Hz</translation>
    </message>
    <message>
      <source>%1 by %2</source>
      <translation>%1, de %2</translation>
    </message>
    <message>
      <source>%1 bytes do not make a picture of %2 × %3 pixels</source>
      <translation>%1 bytes não formam uma imagem de %2 × %3 pixels</translation>
    </message>
    <message>
      <source>%1 cannot take it: %2.</source>
      <translation>%1 não pode receber isso: %2.</translation>
    </message>
    <message>
      <source>%1 changes</source>
      <translation>%1 muda</translation>
    </message>
    <message>
      <source>%1 characters: the game cuts it at %2</source>
      <translation>%1 caracteres: o jogo corta em %2</translation>
    </message>
    <message>
      <source>%1 differs</source>
      <translation>%1 difere</translation>
    </message>
    <message numerus="yes">
      <source>%1 does not fit in %n bit(s)</source>
      <translation>
        <numerusform>%1 não cabe em %n bit</numerusform>
        <numerusform>%1 não cabe em %n bits</numerusform>
      </translation>
    </message>
    <message>
      <source>%1 failed. %2</source>
      <translation>%1 falhou. %2</translation>
    </message>
    <message numerus="yes">
      <source>%1 gave %n string(s), and changed %2.</source>
      <translation>
        <numerusform>%1 forneceu %n texto e alterou %2.</numerusform>
        <numerusform>%1 forneceu %n textos e alterou %2.</numerusform>
      </translation>
    </message>
    <message>
      <source>%1 gives %2</source>
      <translation>%1 retorna %2</translation>
    </message>
    <message>
      <source>%1 has changed nothing.</source>
      <translation>Nada mudou com %1.</translation>
    </message>
    <message>
      <source>%1 has no property “%2”.</source>
      <translation>%1 não tem a propriedade “%2”.</translation>
    </message>
    <message numerus="yes">
      <source>%1 has no room for the %n global(s) of conversation %2, so it forgets what was said.</source>
      <translation>
        <numerusform>%1 não tem espaço para %n global da conversa %2, que por isso esquece o que foi dito.</numerusform>
        <numerusform>%1 não tem espaço para as %n globais da conversa %2, que por isso esquece o que foi dito.</numerusform>
      </translation>
    </message>
    <message>
      <source>%1 has no schedule for clock %2.</source>
      <translation>%1 não tem agenda para o relógio %2.</translation>
    </message>
    <message>
      <source>%1 has no “%2”. It has: %3.</source>
      <translation>%1 não tem “%2”. Tem: %3.</translation>
    </message>
    <message>
      <source>%1 in %2</source>
      <translation>%1 dentro de %2</translation>
    </message>
    <message>
      <source>%1 is hidden</source>
      <translation>%1 se oculta</translation>
    </message>
    <message numerus="yes">
      <source>%1 is in the original form, which ends at lift 15, shape 1023 and frame 63. For %n object(s) beyond that it is saved in Exult's form, which the DOS games cannot read.</source>
      <translation>
        <numerusform>%1 está no formato original, que vai até a elevação 15, a forma 1023 e o quadro 63. Por ter %n objeto além disso, é salvo no formato do Exult, que os jogos de DOS não leem.</numerusform>
        <numerusform>%1 está no formato original, que vai até a elevação 15, a forma 1023 e o quadro 63. Por ter %n objetos além disso, é salvo no formato do Exult, que os jogos de DOS não leem.</numerusform>
      </translation>
    </message>
    <message>
      <source>%1 is inside %2, where it cannot be changed.</source>
      <translation>%1 está dentro de %2, onde não pode ser alterado.</translation>
    </message>
    <message>
      <source>%1 is missing</source>
      <translation>falta %1</translation>
    </message>
    <message>
      <source>%1 is not a number from -32768 to 32767.</source>
      <translation>%1 não é um número de -32768 a 32767.</translation>
    </message>
    <message>
      <source>%1 is not a number from 0 to 65535.</source>
      <translation>%1 não é um número de 0 a 65535.</translation>
    </message>
    <message>
      <source>%1 is not one of the choices for “%2”.</source>
      <translation>%1 não é uma das opções de “%2”.</translation>
    </message>
    <message>
      <source>%1 is read-only, or lies in a folder that is.</source>
      <translation>%1 é somente leitura ou está em uma pasta que é.</translation>
    </message>
    <message>
      <source>%1 is revealed</source>
      <translation>%1 se revela</translation>
    </message>
    <message>
      <source>%1 is saved already.</source>
      <translation>%1 já está salvo.</translation>
    </message>
    <message>
      <source>%1 may have held edits that were never packed. It is kept as %2</source>
      <translation>%1 talvez tivesse edições que nunca foram empacotadas. Foi guardado como %2</translation>
    </message>
    <message>
      <source>%1 must be %2, not %3.</source>
      <translation>%1 deve ser %2, e não %3.</translation>
    </message>
    <message>
      <source>%1 needs an operand.</source>
      <translation>%1 precisa de um operando.</translation>
    </message>
    <message>
      <source>%1 of %2</source>
      <translation>%1 de %2</translation>
    </message>
    <message>
      <source>%1 on level %2 at %3</source>
      <translation>%1 no nível %2 em %3</translation>
    </message>
    <message>
      <source>%1 rises</source>
      <translation>%1 sobe</translation>
    </message>
    <message>
      <source>%1 seconds</source>
      <translation>%1 segundos</translation>
    </message>
    <message>
      <source>%1 sinks</source>
      <translation>%1 desce</translation>
    </message>
    <message>
      <source>%1 stayed in %2 when the levels were saved elsewhere. Open that folder to edit it.</source>
      <translation>%1 ficou em %2 quando os níveis foram salvos em outro lugar. Abra essa pasta para editá-lo.</translation>
    </message>
    <message numerus="yes">
      <source>%1 takes %n argument(s).</source>
      <translation>
        <numerusform>%1 recebe %n argumento.</numerusform>
        <numerusform>%1 recebe %n argumentos.</numerusform>
      </translation>
    </message>
    <message>
      <source>%1 to %2</source>
      <translation>%1 a %2</translation>
    </message>
    <message>
      <source>%1 vanishes</source>
      <translation>%1 some</translation>
    </message>
    <message>
      <source>%1 · texture %2</source>
      <translation>%1 · textura %2</translation>
    </message>
    <message>
      <source>%1 × %2</source>
      <translation>%1 × %2</translation>
    </message>
    <message>
      <source>%1 × %2 pixels</source>
      <translation>%1 × %2 pixels</translation>
    </message>
    <message>
      <source>%1% chance</source>
      <translation>%1% de chance</translation>
    </message>
    <message numerus="yes">
      <source>%1() takes %n argument(s) at most.</source>
      <translation>
        <numerusform>%1() aceita no máximo %n argumento.</numerusform>
        <numerusform>%1() aceita no máximo %n argumentos.</numerusform>
      </translation>
    </message>
    <message>
      <source>%1, %2</source>
      <translation>%1, %2</translation>
    </message>
    <message>
      <source>%1, cast on use</source>
      <translation>%1, ao usar</translation>
    </message>
    <message>
      <source>%1, east and west</source>
      <translation>%1, leste e oeste</translation>
    </message>
    <message>
      <source>%1, east to west</source>
      <translation>%1, de leste a oeste</translation>
    </message>
    <message>
      <source>%1, facing %2</source>
      <translation>%1, voltado para %2</translation>
    </message>
    <message>
      <source>%1, frame %2</source>
      <translation>%1, quadro %2</translation>
    </message>
    <message>
      <source>%1, inside an image or zip file</source>
      <translation>%1, dentro de uma imagem de disco ou arquivo zip</translation>
    </message>
    <message>
      <source>%1, lasting</source>
      <translation>%1, permanente</translation>
    </message>
    <message>
      <source>%1, mod %2</source>
      <translation>%1, mod %2</translation>
    </message>
    <message>
      <source>%1, north and south</source>
      <translation>%1, norte e sul</translation>
    </message>
    <message>
      <source>%1, north to south</source>
      <translation>%1, de norte a sul</translation>
    </message>
    <message>
      <source>%1, number %2</source>
      <translation>%1, número %2</translation>
    </message>
    <message>
      <source>%1, of character level %2, on dungeon level %3</source>
      <translation>%1, personagem de nível %2, no nível %3 da masmorra</translation>
    </message>
    <message>
      <source>%1, offset %2,%3</source>
      <translation>%1, deslocamento %2,%3</translation>
    </message>
    <message>
      <source>%1, part %2</source>
      <translation>%1, parte %2</translation>
    </message>
    <message>
      <source>%1, record %2</source>
      <translation>%1, registro %2</translation>
    </message>
    <message>
      <source>%1, sequence %2</source>
      <translation>%1, sequência %2</translation>
    </message>
    <message>
      <source>%1, then %2</source>
      <translation>%1, depois %2</translation>
    </message>
    <message>
      <source>%1, view %2</source>
      <translation>%1, vista %2</translation>
    </message>
    <message>
      <source>%1, which the game fills in at every talk</source>
      <translation>%1, que o jogo preenche a cada diálogo</translation>
    </message>
    <message>
      <source>%1.</source>
      <translation>%1.</translation>
    </message>
    <message>
      <source>%1. %2</source>
      <translation>%1. %2</translation>
    </message>
    <message>
      <source>%1. Not applied yet.</source>
      <translation>%1. Ainda não aplicado.</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>%1: %2 free</source>
      <translation>%1: %2 livres</translation>
    </message>
    <message>
      <source>%1: %2 of %3 free</source>
      <translation>%1: %2 de %3 livres</translation>
    </message>
    <message>
      <source>%1: %2.</source>
      <translation>%1: %2.</translation>
    </message>
    <message>
      <source>%1: click the object. Escape gives up.</source>
      <translation>%1: clique no objeto. Escape cancela.</translation>
    </message>
    <message>
      <source>%1: click the tile. Escape gives up.</source>
      <translation>%1: clique na célula. Escape cancela.</translation>
    </message>
    <message>
      <source>%1: drag over the area. Escape gives up.</source>
      <translation>%1: arraste sobre a área. Escape cancela.</translation>
    </message>
    <message>
      <source>%1: “%2” and “%3” both change this.</source>
      <translation>%1: tanto “%2” quanto “%3” alteram isto.</translation>
    </message>
    <message>
      <source>%1: “%2” cannot change this. %3</source>
      <translation>%1: “%2” não pode alterar isto. %3</translation>
    </message>
    <message>
      <source>%1: “%2” changes this, but it is not as in the mod's base.</source>
      <translation>%1: “%2” altera isto, que não está como na base do mod.</translation>
    </message>
    <message>
      <source>%1: “%2” was made for another base, in which this level looks quite different.</source>
      <translation>%1: “%2” foi feito para outra base, na qual este nível é bem diferente.</translation>
    </message>
    <message>
      <source>%1:%2: %3</source>
      <translation>%1:%2: %3</translation>
    </message>
    <message>
      <source>%1; otherwise %2</source>
      <translation>%1; senão, %2</translation>
    </message>
    <message>
      <source>%1; the first %2 are listed</source>
      <translation>%1; os primeiros %2 estão listados</translation>
    </message>
    <message>
      <source>%1[*] in %2 (%3)</source>
      <translation>%1[*] em %2 (%3)</translation>
    </message>
    <message>
      <source>%1…</source>
      <translation>%1…</translation>
    </message>
    <message>
      <source>%L1 of %L2 bytes</source>
      <translation>%L1 de %L2 bytes</translation>
    </message>
    <message numerus="yes">
      <source>%n asset(s)</source>
      <translation>
        <numerusform>%n recurso</numerusform>
        <numerusform>%n recursos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n byte(s)</source>
      <translation>
        <numerusform>%n byte</numerusform>
        <numerusform>%n bytes</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n conflict(s):</source>
      <translation>
        <numerusform>%n conflito:</numerusform>
        <numerusform>%n conflitos:</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n error(s)</source>
      <translation>
        <numerusform>%n erro</numerusform>
        <numerusform>%n erros</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n frame(s) of %1</source>
      <translation>
        <numerusform>%n quadro de %1</numerusform>
        <numerusform>%n quadros de %1</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n key(s)</source>
      <translation>
        <numerusform>%n chave</numerusform>
        <numerusform>%n chaves</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n link(s) led outside the copied tiles, and could not come along.</source>
      <translation>
        <numerusform>%n vínculo levava para fora das células copiadas e não pôde vir junto.</numerusform>
        <numerusform>%n vínculos levavam para fora das células copiadas e não puderam vir junto.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n lock(s)</source>
      <translation>
        <numerusform>%n fechadura</numerusform>
        <numerusform>%n fechaduras</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n mod(s)</source>
      <translation>
        <numerusform>%n mod</numerusform>
        <numerusform>%n mods</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n more line(s) cannot be taken.</source>
      <translation>
        <numerusform>Mais %n linha não pode ser aceita.</numerusform>
        <numerusform>Mais %n linhas não podem ser aceitas.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n note(s) in %1</source>
      <translation>
        <numerusform>%n nota em %1</numerusform>
        <numerusform>%n notas em %1</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n object(s)</source>
      <translation>
        <numerusform>%n objeto</numerusform>
        <numerusform>%n objetos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n object(s) found</source>
      <translation>
        <numerusform>%n objeto encontrado</numerusform>
        <numerusform>%n objetos encontrados</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n object(s) lay there, and gave way.</source>
      <translation>
        <numerusform>%n objeto estava ali e cedeu o lugar.</numerusform>
        <numerusform>%n objetos estavam ali e cederam o lugar.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n open tile(s)</source>
      <translation>
        <numerusform>%n célula aberta</numerusform>
        <numerusform>%n células abertas</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n place(s)</source>
      <translation>
        <numerusform>%n lugar</numerusform>
        <numerusform>%n lugares</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n problem(s) cannot be fixed without your decision.</source>
      <translation>
        <numerusform>%n problema não pode ser corrigido sem a sua decisão.</numerusform>
        <numerusform>%n problemas não podem ser corrigidos sem a sua decisão.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n record(s) of what a conversation remembers, by address. Type in a cell to change it.</source>
      <translation>
        <numerusform>%n registro do que uma conversa lembra, por endereço. Digite em uma célula para alterá-la.</numerusform>
        <numerusform>%n registros do que uma conversa lembra, por endereço. Digite em uma célula para alterá-la.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n row(s)</source>
      <translation>
        <numerusform>%n linha</numerusform>
        <numerusform>%n linhas</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n texture(s) at random</source>
      <translation>
        <numerusform>%n textura ao acaso</numerusform>
        <numerusform>%n texturas ao acaso</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n tile(s)</source>
      <translation>
        <numerusform>%n célula</numerusform>
        <numerusform>%n células</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n tile(s) at random</source>
      <translation>
        <numerusform>%n célula ao acaso</numerusform>
        <numerusform>%n células ao acaso</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n tile(s) got another floor code.</source>
      <translation>
        <numerusform>%n célula recebeu outro código de piso.</numerusform>
        <numerusform>%n células receberam outro código de piso.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n tile(s) on the clipboard.</source>
      <translation>
        <numerusform>%n célula na área de transferência.</numerusform>
        <numerusform>%n células na área de transferência.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n triangle(s)</source>
      <translation>
        <numerusform>%n triângulo</numerusform>
        <numerusform>%n triângulos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n use(s)</source>
      <translation>
        <numerusform>%n uso</numerusform>
        <numerusform>%n usos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n warning(s)</source>
      <translation>
        <numerusform>%n aviso</numerusform>
        <numerusform>%n avisos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%n warning(s) from before</source>
      <translation>
        <numerusform>%n aviso anterior</numerusform>
        <numerusform>%n avisos anteriores</numerusform>
      </translation>
    </message>
    <message>
      <source>&amp;3D View</source>
      <translation>Vista &amp;3D</translation>
    </message>
    <message>
      <source>&amp;About Stygian</source>
      <translation>&amp;Sobre o Stygian</translation>
    </message>
    <message>
      <source>&amp;Add Level…</source>
      <translation>&amp;Adicionar nível…</translation>
    </message>
    <message>
      <source>&amp;Add Map…</source>
      <translation>&amp;Adicionar mapa…</translation>
    </message>
    <message>
      <source>&amp;Add Texture…</source>
      <translation>&amp;Adicionar textura…</translation>
    </message>
    <message>
      <source>&amp;Animate Water, Lava and Objects</source>
      <translation>A&amp;nimar água, lava e objetos</translation>
    </message>
    <message>
      <source>&amp;Author:</source>
      <translation>&amp;Autor:</translation>
    </message>
    <message>
      <source>&amp;Backups…</source>
      <translation>&amp;Backups…</translation>
    </message>
    <message>
      <source>&amp;Base:</source>
      <translation>&amp;Base:</translation>
    </message>
    <message>
      <source>&amp;Ceiling in 3D</source>
      <translation>Tet&amp;o em 3D</translation>
    </message>
    <message>
      <source>&amp;Change This Door Texture…</source>
      <translation>&amp;Alterar esta textura de porta…</translation>
    </message>
    <message>
      <source>&amp;Change This Entry…</source>
      <translation>&amp;Alterar esta entrada…</translation>
    </message>
    <message>
      <source>&amp;Choose…</source>
      <translation>&amp;Escolher…</translation>
    </message>
    <message>
      <source>&amp;Clear Level…</source>
      <translation>&amp;Limpar nível…</translation>
    </message>
    <message>
      <source>&amp;Close</source>
      <translation>&amp;Fechar</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;Copiar</translation>
    </message>
    <message>
      <source>&amp;Dark</source>
      <translation>&amp;Escuro</translation>
    </message>
    <message>
      <source>&amp;Delete Objects</source>
      <translation>E&amp;xcluir objetos</translation>
    </message>
    <message>
      <source>&amp;Description:</source>
      <translation>&amp;Descrição:</translation>
    </message>
    <message>
      <source>&amp;Dim with Distance in 3D</source>
      <translation>Escurecer com a &amp;distância em 3D</translation>
    </message>
    <message>
      <source>&amp;Dither, to keep soft shades</source>
      <translation>&amp;Pontilhar, para manter os tons suaves</translation>
    </message>
    <message>
      <source>&amp;Duplicate</source>
      <translation>D&amp;uplicar</translation>
    </message>
    <message>
      <source>&amp;Duplicate Level…</source>
      <translation>&amp;Duplicar nível…</translation>
    </message>
    <message>
      <source>&amp;Duplicate Map…</source>
      <translation>&amp;Duplicar mapa…</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Editar</translation>
    </message>
    <message>
      <source>&amp;Export LEV.ARK…</source>
      <translation>&amp;Exportar LEV.ARK…</translation>
    </message>
    <message>
      <source>&amp;Export to a Folder…</source>
      <translation>&amp;Exportar para uma pasta…</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>&amp;Exportar…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Arquivo</translation>
    </message>
    <message>
      <source>&amp;File:</source>
      <translation>A&amp;rquivo:</translation>
    </message>
    <message>
      <source>&amp;Find and Replace…</source>
      <translation>&amp;Localizar e substituir…</translation>
    </message>
    <message>
      <source>&amp;Fit Level</source>
      <translation>En&amp;quadrar nível</translation>
    </message>
    <message>
      <source>&amp;Fix All Problems</source>
      <translation>&amp;Corrigir todos os problemas</translation>
    </message>
    <message>
      <source>&amp;Game</source>
      <translation>&amp;Jogo</translation>
    </message>
    <message>
      <source>&amp;Game:</source>
      <translation>&amp;Jogo:</translation>
    </message>
    <message>
      <source>&amp;Go to Tile…</source>
      <translation>&amp;Ir para a célula…</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>Aj&amp;uda</translation>
    </message>
    <message>
      <source>&amp;Import Level…</source>
      <translation>&amp;Importar nível…</translation>
    </message>
    <message>
      <source>&amp;Into:</source>
      <translation>&amp;Para:</translation>
    </message>
    <message>
      <source>&amp;Keep as Stamp…</source>
      <translation>Guardar como cari&amp;mbo…</translation>
    </message>
    <message>
      <source>&amp;Key:</source>
      <translation>Te&amp;cla:</translation>
    </message>
    <message>
      <source>&amp;Language:</source>
      <translation>&amp;Idioma:</translation>
    </message>
    <message>
      <source>&amp;Larger Brush</source>
      <translation>Pincel &amp;maior</translation>
    </message>
    <message>
      <source>&amp;Level</source>
      <translation>&amp;Nível</translation>
    </message>
    <message>
      <source>&amp;Level:</source>
      <translation>&amp;Nível:</translation>
    </message>
    <message>
      <source>&amp;Light</source>
      <translation>&amp;Claro</translation>
    </message>
    <message>
      <source>&amp;Lower</source>
      <translation>&amp;Baixar</translation>
    </message>
    <message>
      <source>&amp;Lower Floor</source>
      <translation>&amp;Baixar piso</translation>
    </message>
    <message>
      <source>&amp;Lower Objects</source>
      <translation>&amp;Baixar objetos</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>&amp;Manual</translation>
    </message>
    <message>
      <source>&amp;Move Player Here</source>
      <translation>&amp;Mover jogador para cá</translation>
    </message>
    <message>
      <source>&amp;Name</source>
      <translation>&amp;Nome</translation>
    </message>
    <message>
      <source>&amp;Name:</source>
      <translation>&amp;Nome:</translation>
    </message>
    <message>
      <source>&amp;New Dungeon…</source>
      <translation>&amp;Nova masmorra…</translation>
    </message>
    <message>
      <source>&amp;New-Game Data or Another Savegame</source>
      <translation>Dados de &amp;novo jogo ou outro jogo salvo</translation>
    </message>
    <message>
      <source>&amp;Next Level</source>
      <translation>&amp;Próximo nível</translation>
    </message>
    <message>
      <source>&amp;Next Panel</source>
      <translation>&amp;Próximo painel</translation>
    </message>
    <message>
      <source>&amp;Nudge</source>
      <translation>De&amp;slocar</translation>
    </message>
    <message>
      <source>&amp;Object</source>
      <translation>&amp;Objeto</translation>
    </message>
    <message>
      <source>&amp;Open Game or Save…</source>
      <translation>&amp;Abrir jogo ou jogo salvo…</translation>
    </message>
    <message>
      <source>&amp;Or:</source>
      <translation>&amp;Ou:</translation>
    </message>
    <message>
      <source>&amp;Panels</source>
      <translation>&amp;Painéis</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>C&amp;olar</translation>
    </message>
    <message>
      <source>&amp;Place:</source>
      <translation>&amp;Posição:</translation>
    </message>
    <message>
      <source>&amp;Pointer</source>
      <translation>&amp;Ponteiro</translation>
    </message>
    <message>
      <source>&amp;Previous Level</source>
      <translation>Nível an&amp;terior</translation>
    </message>
    <message>
      <source>&amp;Put in Place of an Entry…</source>
      <translation>&amp;Pôr no lugar de uma entrada…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>Sa&amp;ir</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>&amp;Refazer</translation>
    </message>
    <message>
      <source>&amp;Redo: %1</source>
      <translation>&amp;Refazer: %1</translation>
    </message>
    <message>
      <source>&amp;Rename Map…</source>
      <translation>&amp;Renomear mapa…</translation>
    </message>
    <message>
      <source>&amp;Replace…</source>
      <translation>&amp;Substituir…</translation>
    </message>
    <message>
      <source>&amp;Reset Layout</source>
      <translation>&amp;Redefinir layout</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Salvar</translation>
    </message>
    <message>
      <source>&amp;Scale it to %1 × %2 pixels</source>
      <translation>&amp;Redimensionar para %1 × %2 pixels</translation>
    </message>
    <message>
      <source>&amp;Search Actions…</source>
      <translation>&amp;Buscar ações…</translation>
    </message>
    <message>
      <source>&amp;Show</source>
      <translation>Mo&amp;strar</translation>
    </message>
    <message>
      <source>&amp;Slot:</source>
      <translation>&amp;Slot:</translation>
    </message>
    <message>
      <source>&amp;Smaller Brush</source>
      <translation>Pincel me&amp;nor</translation>
    </message>
    <message>
      <source>&amp;Template</source>
      <translation>&amp;Modelo</translation>
    </message>
    <message>
      <source>&amp;Theme:</source>
      <translation>&amp;Tema:</translation>
    </message>
    <message>
      <source>&amp;Tools</source>
      <translation>&amp;Ferramentas</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Desfazer</translation>
    </message>
    <message>
      <source>&amp;Undo: %1</source>
      <translation>&amp;Desfazer: %1</translation>
    </message>
    <message>
      <source>&amp;Use as Ceiling</source>
      <translation>&amp;Usar como teto</translation>
    </message>
    <message>
      <source>&amp;Version:</source>
      <translation>&amp;Versão:</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>E&amp;xibir</translation>
    </message>
    <message>
      <source>&amp;Walk in 3D</source>
      <translation>Camin&amp;har em 3D</translation>
    </message>
    <message>
      <source>0 if it is not planted</source>
      <translation>0 se não estiver plantada</translation>
    </message>
    <message>
      <source>0 is rested</source>
      <translation>0 é descansado</translation>
    </message>
    <message>
      <source>0 opens, 1 closes and 2 toggles a door; 0 if there is none</source>
      <translation>0 abre, 1 fecha e 2 alterna uma porta; 0 se não houver</translation>
    </message>
    <message>
      <source>0.4 stones</source>
      <translation>0,4 stone</translation>
    </message>
    <message>
      <source>1 if the player offers that item</source>
      <translation>1 se o jogador oferecer esse item</translation>
    </message>
    <message>
      <source>1 if the text has the whole word</source>
      <translation>1 se o texto tiver a palavra inteira</translation>
    </message>
    <message>
      <source>1 if they are equal in any letter case</source>
      <translation>1 se forem iguais, sem diferenciar maiúsculas</translation>
    </message>
    <message>
      <source>1 moves an object within its tile, and 2 reads the tile</source>
      <translation>1 move um objeto dentro de sua célula, e 2 lê a célula</translation>
    </message>
    <message>
      <source>1 sent to Dorna Ironfist, 2 seeking the Writ of Lorne, 3 writ found, 4 armoury open</source>
      <translation>1 enviado a Dorna Ironfist, 2 em busca do Mandado de Lorne, 3 mandado encontrado, 4 arsenal aberto</translation>
    </message>
    <message>
      <source>14 needs the highest skill, and 15 cannot be picked.</source>
      <translation>14 exige a perícia máxima, e 15 não pode ser arrombada.</translation>
    </message>
    <message>
      <source>256 to a second</source>
      <translation>256 por segundo</translation>
    </message>
    <message>
      <source>256 to a tile</source>
      <translation>256 por célula</translation>
    </message>
    <message>
      <source>32 more is the same frame, reflected</source>
      <translation>Somar 32 dá o mesmo quadro, refletido</translation>
    </message>
    <message>
      <source>3D view</source>
      <translation>Vista 3D</translation>
    </message>
    <message>
      <source>63 hurts anyone. Otherwise it is a critter's place in its group of 16.</source>
      <translation>63 fere qualquer um. Senão, é a posição de uma criatura em seu grupo de 16.</translation>
    </message>
    <message>
      <source>65,536 to a turn, clockwise from north</source>
      <translation>65.536 por volta, em sentido horário a partir do norte</translation>
    </message>
    <message>
      <source>8.4 stones</source>
      <translation>8,4 stones</translation>
    </message>
    <message>
      <source>A &amp;Backup</source>
      <translation>Um &amp;backup</translation>
    </message>
    <message>
      <source>A Folder…</source>
      <translation>Uma pasta…</translation>
    </message>
    <message>
      <source>A Level File…</source>
      <translation>Um arquivo de níveis…</translation>
    </message>
    <message>
      <source>A bit for each world</source>
      <translation>Um bit para cada mundo</translation>
    </message>
    <message>
      <source>A book that holds a trigger cannot also have a text.</source>
      <translation>Um livro que contém um gatilho não pode ter também um texto.</translation>
    </message>
    <message>
      <source>A change-from trap needs a change-to trap after it.</source>
      <translation>Uma armadilha “alterar de” precisa ser seguida de uma “alterar para”.</translation>
    </message>
    <message>
      <source>A clock's events run from the top, each when the clock has reached its time.</source>
      <translation>Os eventos de um relógio ocorrem de cima para baixo, cada um quando o relógio chega à sua hora.</translation>
    </message>
    <message>
      <source>A conversation has room for %1 strings.</source>
      <translation>Uma conversa tem espaço para %1 textos.</translation>
    </message>
    <message>
      <source>A conversation needs a function. It starts with the first.</source>
      <translation>Uma conversa precisa de uma função. Ela começa pela primeira.</translation>
    </message>
    <message>
      <source>A delete-object trap can only remove what lies directly on a tile.</source>
      <translation>Uma armadilha de excluir objeto só pode remover o que está diretamente em uma célula.</translation>
    </message>
    <message>
      <source>A door can only become another door.</source>
      <translation>Uma porta só pode virar outra porta.</translation>
    </message>
    <message>
      <source>A door cannot be on the map's border.</source>
      <translation>Uma porta não pode ficar na borda do mapa.</translation>
    </message>
    <message>
      <source>A door faces north, east, south or west.</source>
      <translation>Uma porta fica voltada para norte, leste, sul ou oeste.</translation>
    </message>
    <message>
      <source>A door is open only while the right ones of three levers are pulled. It takes a variable that no trap uses.</source>
      <translation>Uma porta só fica aberta enquanto as alavancas certas, dentre três, estão puxadas. Ocupa uma variável que nenhuma armadilha usa.</translation>
    </message>
    <message>
      <source>A door joins the areas on its two sides, and %1 has none: %2. Opening it corrupts the game's memory.</source>
      <translation>Uma porta une as áreas de seus dois lados, e %1 não tem nenhuma: %2. Abri-la corrompe a memória do jogo.</translation>
    </message>
    <message>
      <source>A door opens and closes by itself while the player is near.</source>
      <translation>Uma porta abre e fecha sozinha enquanto o jogador está perto.</translation>
    </message>
    <message>
      <source>A door with a lock, and a key that fits it.</source>
      <translation>Uma porta com fechadura e uma chave que serve nela.</translation>
    </message>
    <message>
      <source>A file</source>
      <translation>Um arquivo</translation>
    </message>
    <message>
      <source>A fixed object cannot lie in a container.</source>
      <translation>Um objeto fixo não pode ficar em um recipiente.</translation>
    </message>
    <message>
      <source>A game folder, a save folder or a level file.</source>
      <translation>Uma pasta de jogo, uma pasta de jogo salvo ou um arquivo de níveis.</translation>
    </message>
    <message>
      <source>A game has at most %1 shapes.</source>
      <translation>Um jogo tem no máximo %1 formas.</translation>
    </message>
    <message>
      <source>A game or save folder…</source>
      <translation>Uma pasta de jogo ou de jogo salvo…</translation>
    </message>
    <message>
      <source>A height of 16 closes the tile.</source>
      <translation>Uma altura de 16 fecha a célula.</translation>
    </message>
    <message>
      <source>A key for flying is held on its own, without Ctrl, Alt or Shift.</source>
      <translation>Uma tecla de voo é pressionada sozinha, sem Ctrl, Alt nem Shift.</translation>
    </message>
    <message>
      <source>A level and object editor for Ultima Underworld 1 and 2</source>
      <translation>Um editor de níveis e objetos para Ultima Underworld 1 e 2</translation>
    </message>
    <message>
      <source>A level and object editor for Ultima Underworld 1 and 2.</source>
      <translation>Um editor de níveis e objetos para Ultima Underworld 1 e 2.</translation>
    </message>
    <message>
      <source>A level and object editor for Ultima Underworld 1 and 2.
It is free software under the GNU General Public License, version 3.</source>
      <translation>Um editor de níveis e objetos para Ultima Underworld 1 e 2.
É software livre sob a Licença Pública Geral GNU, versão 3.</translation>
    </message>
    <message>
      <source>A level can have %1 notes at most.</source>
      <translation>Um nível pode ter no máximo %1 notas.</translation>
    </message>
    <message>
      <source>A level can hold %1 animations at most.</source>
      <translation>Um nível comporta no máximo %1 animações.</translation>
    </message>
    <message>
      <source>A level can hold %1 timer triggers at most.</source>
      <translation>Um nível comporta no máximo %1 gatilhos de temporizador.</translation>
    </message>
    <message>
      <source>A level file, disc image or zip…</source>
      <translation>Um arquivo de níveis, imagem de disco ou zip…</translation>
    </message>
    <message>
      <source>A level has one ceiling. Change it in the Textures panel.</source>
      <translation>Um nível tem um só teto. Altere-o no painel Texturas.</translation>
    </message>
    <message>
      <source>A lever opens and closes a door. A switch or a door that is on its tile already is used.</source>
      <translation>Uma alavanca abre e fecha uma porta. Se já houver um interruptor ou uma porta na célula, eles são aproveitados.</translation>
    </message>
    <message>
      <source>A lever takes an area of floor to another height.</source>
      <translation>Uma alavanca leva uma área do piso a outra altura.</translation>
    </message>
    <message>
      <source>A link must end on a door or a trap.</source>
      <translation>Um vínculo deve terminar em uma porta ou armadilha.</translation>
    </message>
    <message>
      <source>A link to another level leads from a key to a door or a chest, or from a teleport to a tile.</source>
      <translation>Uma ligação para outro nível vai de uma chave a uma porta ou baú, ou de um teletransporte a uma célula.</translation>
    </message>
    <message>
      <source>A list of free slots or of active objects states a length that it cannot have.</source>
      <translation>Uma lista de slots livres ou de objetos ativos declara um comprimento impossível.</translation>
    </message>
    <message>
      <source>A list of objects holds the slot that is kept for the player.</source>
      <translation>Uma lista de objetos contém o slot reservado ao jogador.</translation>
    </message>
    <message>
      <source>A list of objects leads back to the %1, so the game hangs.</source>
      <translation>Uma lista de objetos volta ao objeto “%1”, então o jogo trava.</translation>
    </message>
    <message>
      <source>A map has one start.</source>
      <translation>Um mapa tem um só início.</translation>
    </message>
    <message numerus="yes">
      <source>A map's name can have %n character(s) at most.</source>
      <translation>
        <numerusform>O nome de um mapa pode ter no máximo %n caractere.</numerusform>
        <numerusform>O nome de um mapa pode ter no máximo %n caracteres.</numerusform>
      </translation>
    </message>
    <message>
      <source>A map's name can hold only Western letters, digits and signs.</source>
      <translation>O nome de um mapa só pode conter letras, dígitos e sinais ocidentais.</translation>
    </message>
    <message>
      <source>A mod cannot carry this: %1</source>
      <translation>Um mod não pode incluir isto: %1</translation>
    </message>
    <message>
      <source>A movable object, which is shown and not edited.</source>
      <translation>Um objeto móvel, que é exibido, mas não editado.</translation>
    </message>
    <message>
      <source>A new Bliy Skup is made</source>
      <translation>Um novo Bliy Skup foi criado</translation>
    </message>
    <message>
      <source>A new chunk would be number %1, and the map has places that name it already. Paint other chunks over the missing ones first.</source>
      <translation>Um chunk novo seria o número %1, e o mapa já tem lugares que o indicam. Antes, pinte outros chunks sobre os que faltam.</translation>
    </message>
    <message>
      <source>A new game starts on this tile, which is solid rock.</source>
      <translation>Um novo jogo começa nesta célula, que é rocha sólida.</translation>
    </message>
    <message>
      <source>A new language shows when Stygian is next started.</source>
      <translation>O novo idioma aparece na próxima vez que o Stygian for iniciado.</translation>
    </message>
    <message>
      <source>A new object needs an item and a place.</source>
      <translation>Um objeto novo precisa de um item e de um lugar.</translation>
    </message>
    <message>
      <source>A new text with the same words</source>
      <translation>Um novo texto com as mesmas palavras</translation>
    </message>
    <message>
      <source>A number from 1 to the highest</source>
      <translation>Um número de 1 até o máximo</translation>
    </message>
    <message>
      <source>A patrol that steps here turns %1.</source>
      <translation>Uma patrulha que pisa aqui vira para o %1.</translation>
    </message>
    <message>
      <source>A push wall goes on a wall.</source>
      <translation>Uma parede secreta deve ficar sobre uma parede.</translation>
    </message>
    <message>
      <source>A row of a chunk has 16 tiles, not %1.</source>
      <translation>Uma linha de um chunk tem 16 células, não %1.</translation>
    </message>
    <message>
      <source>A shape with more than 32 frames cannot be reflected.</source>
      <translation>Uma forma com mais de 32 quadros não pode ser refletida.</translation>
    </message>
    <message>
      <source>A stack cannot be enchanted. Set its quantity to 1 first.</source>
      <translation>Uma pilha não pode ser encantada. Antes, defina sua quantidade como 1.</translation>
    </message>
    <message>
      <source>A teleport each way. Change the level before you click the second tile.</source>
      <translation>Um teletransporte em cada sentido. Mude de nível antes de clicar na segunda célula.</translation>
    </message>
    <message>
      <source>A text is put into itself without end.</source>
      <translation>Um texto é inserido em si mesmo sem fim.</translation>
    </message>
    <message>
      <source>A tile has no property “%1”.</source>
      <translation>Uma célula não tem a propriedade “%1”.</translation>
    </message>
    <message>
      <source>A tile holds one object, and %1 has one: %2.</source>
      <translation>Uma célula comporta um objeto, e %1 já tem um: %2.</translation>
    </message>
    <message>
      <source>A translation, as CSV or PO</source>
      <translation>Uma tradução, como CSV ou PO</translation>
    </message>
    <message>
      <source>A trap can have %1 triggers at most.</source>
      <translation>Uma armadilha pode ter no máximo %1 gatilhos.</translation>
    </message>
    <message>
      <source>A trap can only work a door that stands on the map.</source>
      <translation>Uma armadilha só pode acionar uma porta que esteja no mapa.</translation>
    </message>
    <message>
      <source>A trap steps through %1 textures, and the level has not as many free entries in a row. It steps through others here.</source>
      <translation>Uma armadilha percorre %1 texturas, e o nível não tem tantas entradas livres seguidas. Aqui ela percorre outras.</translation>
    </message>
    <message>
      <source>A trap takes the lock off the portcullis as it closes it, and then the player can open it by hand.</source>
      <translation>Uma armadilha tira a fechadura da grade ao fechá-la, e então o jogador pode abri-la com as mãos.</translation>
    </message>
    <message>
      <source>A trap works the portcullis, but it is not locked, so the player can open it by hand.</source>
      <translation>Uma armadilha aciona a grade, mas ela não está trancada, então o jogador pode abri-la com as mãos.</translation>
    </message>
    <message>
      <source>A trap's flags count its triggers, and cannot be lower than that.</source>
      <translation>As flags de uma armadilha contam seus gatilhos e não podem ser menores que esse número.</translation>
    </message>
    <message>
      <source>A trigger can only set off a trap.</source>
      <translation>Um gatilho só pode acionar uma armadilha.</translation>
    </message>
    <message>
      <source>A value is taken from an empty stack.</source>
      <translation>Um valor é retirado de uma pilha vazia.</translation>
    </message>
    <message>
      <source>A wall has two pictures: one for its north and south faces, and then one for east and west.</source>
      <translation>Uma parede tem duas imagens: uma para as faces norte e sul e, em seguida, uma para leste e oeste.</translation>
    </message>
    <message>
      <source>A wall, a door, or the floor of an area</source>
      <translation>Uma parede, uma porta ou o piso de uma área</translation>
    </message>
    <message>
      <source>A weapon or armour that it may drop</source>
      <translation>Uma arma ou armadura que pode deixar cair</translation>
    </message>
    <message>
      <source>A&amp;pply Mods…</source>
      <translation>Ap&amp;licar mods…</translation>
    </message>
    <message>
      <source>AUDIOHED does not divide it into effects and music</source>
      <translation>AUDIOHED não o divide em efeitos e música</translation>
    </message>
    <message>
      <source>AUDIOHED puts chunk %1 outside the file</source>
      <translation>AUDIOHED põe o chunk %1 fora do arquivo</translation>
    </message>
    <message>
      <source>Above 15 closes the tile.</source>
      <translation>Acima de 15, fecha a célula.</translation>
    </message>
    <message>
      <source>Accepts</source>
      <translation>Aceita</translation>
    </message>
    <message>
      <source>Across the tile</source>
      <translation>Horizontal na célula</translation>
    </message>
    <message>
      <source>Action</source>
      <translation>Ação</translation>
    </message>
    <message>
      <source>Actors</source>
      <translation>Atores</translation>
    </message>
    <message>
      <source>Acts on</source>
      <translation>Age sobre</translation>
    </message>
    <message>
      <source>Acts on contact</source>
      <translation>Age por contato</translation>
    </message>
    <message>
      <source>Acts on tile</source>
      <translation>Age na célula</translation>
    </message>
    <message>
      <source>AdLib</source>
      <translation>AdLib</translation>
    </message>
    <message>
      <source>AdLib effect %1</source>
      <translation>efeito AdLib %1</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Adicionar</translation>
    </message>
    <message>
      <source>Add %1</source>
      <translation>Adicionar %1</translation>
    </message>
    <message>
      <source>Add 128 to it</source>
      <translation>Somar 128</translation>
    </message>
    <message>
      <source>Add String</source>
      <translation>Adicionar texto</translation>
    </message>
    <message>
      <source>Add a level</source>
      <translation>Adicionar um nível</translation>
    </message>
    <message>
      <source>Add a map</source>
      <translation>Adicionar um mapa</translation>
    </message>
    <message>
      <source>Add a map note</source>
      <translation>Adicionar uma nota ao mapa</translation>
    </message>
    <message>
      <source>Add a row to “%1”</source>
      <translation>Adicionar uma linha a “%1”</translation>
    </message>
    <message>
      <source>Add a texture</source>
      <translation>Adicionar uma textura</translation>
    </message>
    <message>
      <source>Add a trigger or a trap, after the selected step or on the selected tile</source>
      <translation>Adicionar um gatilho ou uma armadilha, após o passo selecionado ou na célula selecionada</translation>
    </message>
    <message>
      <source>Add it to the list</source>
      <translation>Adicionar à lista</translation>
    </message>
    <message>
      <source>Add string %1</source>
      <translation>Adicionar o texto %1</translation>
    </message>
    <message>
      <source>Adjusted to fit:</source>
      <translation>Ajustado para caber:</translation>
    </message>
    <message>
      <source>After test</source>
      <translation>Após teste</translation>
    </message>
    <message>
      <source>Afterwards, these can break the game:</source>
      <translation>Depois, isto pode quebrar o jogo:</translation>
    </message>
    <message>
      <source>Against</source>
      <translation>Contra</translation>
    </message>
    <message>
      <source>Aim it at the door at %1</source>
      <translation>Apontar para a porta em %1</translation>
    </message>
    <message>
      <source>Aim it at the right tile</source>
      <translation>Apontar para a célula certa</translation>
    </message>
    <message>
      <source>Aimed at the player</source>
      <translation>Dirigido ao jogador</translation>
    </message>
    <message>
      <source>Alertness</source>
      <translation>Vigilância</translation>
    </message>
    <message>
      <source>All %1 strings that it could show are taken. Clear one that nothing uses, under Game &gt; Text.</source>
      <translation>Todos os %1 textos que ele poderia mostrar estão ocupados. Apague um que não seja usado, em Jogo &gt; Texto.</translation>
    </message>
    <message>
      <source>All &amp;Links</source>
      <translation>Todos os &amp;vínculos</translation>
    </message>
    <message>
      <source>All 63 key numbers are in use.</source>
      <translation>Todos os 63 números de chave estão em uso.</translation>
    </message>
    <message>
      <source>All clocks</source>
      <translation>Todos os relógios</translation>
    </message>
    <message>
      <source>All items</source>
      <translation>Todos os itens</translation>
    </message>
    <message>
      <source>All its levels give way to the ones that are open. Its first original is kept as a backup.</source>
      <translation>Todos os seus níveis dão lugar aos que estão abertos. O primeiro original é mantido como backup.</translation>
    </message>
    <message>
      <source>All of them</source>
      <translation>Todos eles</translation>
    </message>
    <message>
      <source>All text</source>
      <translation>Todo o texto</translation>
    </message>
    <message>
      <source>All text, as CSV or PO</source>
      <translation>Todo o texto, como CSV ou PO</translation>
    </message>
    <message>
      <source>All textures</source>
      <translation>Todas as texturas</translation>
    </message>
    <message>
      <source>All that is worn: armour, shields, crowns and rings.</source>
      <translation>Tudo o que se veste: armaduras, escudos, coroas e anéis.</translation>
    </message>
    <message>
      <source>Allow it to fire</source>
      <translation>Permitir que dispare</translation>
    </message>
    <message>
      <source>Also list the empty strings of the block that is chosen at the left</source>
      <translation>Listar também os textos vazios do bloco escolhido à esquerda</translation>
    </message>
    <message>
      <source>Also show the rows of items and textures that the game does not have</source>
      <translation>Mostrar também as linhas de itens e texturas que o jogo não tem</translation>
    </message>
    <message>
      <source>Also use the colours that &amp;cycle, as water does, or are translucent</source>
      <translation>Usar também as cores &amp;cíclicas, como as da água, e as translúcidas</translation>
    </message>
    <message>
      <source>Also uses %1</source>
      <translation>Também usa %1</translation>
    </message>
    <message>
      <source>Also write files outside %1?</source>
      <translation>Gravar também arquivos fora de %1?</translation>
    </message>
    <message>
      <source>Ambush</source>
      <translation>Emboscada</translation>
    </message>
    <message>
      <source>Ammunition</source>
      <translation>Munição</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>Quantidade</translation>
    </message>
    <message>
      <source>An .ark file cannot hold the maps of %1. Write to a folder instead.</source>
      <translation>Um arquivo .ark não comporta os mapas de %1. Grave em uma pasta.</translation>
    </message>
    <message>
      <source>An ambush takes the area of a floor beside it, and this one has none.</source>
      <translation>Uma emboscada assume a área de um piso ao lado, e esta não tem nenhum.</translation>
    </message>
    <message>
      <source>An array has 1 to %1 elements.</source>
      <translation>Um vetor tem de 1 a %1 elementos.</translation>
    </message>
    <message>
      <source>An item that is enchanted or holds something cannot be a stack.</source>
      <translation>Um item encantado ou que contém algo não pode ser uma pilha.</translation>
    </message>
    <message>
      <source>An item that it may drop</source>
      <translation>Um item que pode deixar cair</translation>
    </message>
    <message>
      <source>An object cannot be linked to itself.</source>
      <translation>Um objeto não pode ser vinculado a si mesmo.</translation>
    </message>
    <message>
      <source>An object cannot become one of so different a kind. Delete it and place the other.</source>
      <translation>Um objeto não pode virar outro de tipo tão diferente. Exclua-o e coloque o outro.</translation>
    </message>
    <message>
      <source>An object cannot go inside itself.</source>
      <translation>Um objeto não pode ficar dentro de si mesmo.</translation>
    </message>
    <message>
      <source>An open door on this tile never shuts by itself.</source>
      <translation>Uma porta aberta nesta célula nunca se fecha sozinha.</translation>
    </message>
    <message>
      <source>An ordinary door with another picture. A lift switch behind it, to the east or west, ends the level.</source>
      <translation>Uma porta comum com outra imagem. Um interruptor de elevador atrás dela, a leste ou a oeste, encerra o nível.</translation>
    </message>
    <message>
      <source>Angel alerted</source>
      <translation>Angel alertado</translation>
    </message>
    <message>
      <source>Angel dies</source>
      <translation>Angel morre</translation>
    </message>
    <message>
      <source>Angel fires</source>
      <translation>Angel atira</translation>
    </message>
    <message>
      <source>Angel of Death</source>
      <translation>Angel of Death</translation>
    </message>
    <message>
      <source>Angel tires</source>
      <translation>Angel se cansa</translation>
    </message>
    <message>
      <source>Animated</source>
      <translation>Animado</translation>
    </message>
    <message>
      <source>Animated objects</source>
      <translation>Objetos animados</translation>
    </message>
    <message>
      <source>Animation</source>
      <translation>Animação</translation>
    </message>
    <message>
      <source>Animations</source>
      <translation>Animações</translation>
    </message>
    <message>
      <source>Another &amp;Folder…</source>
      <translation>Outra &amp;pasta…</translation>
    </message>
    <message>
      <source>Another &amp;Level File…</source>
      <translation>Outro &amp;arquivo de níveis…</translation>
    </message>
    <message>
      <source>Another program, perhaps the game, has changed %1.</source>
      <translation>Outro programa, talvez o jogo, alterou %1.</translation>
    </message>
    <message>
      <source>Answers a few questions, and remembers the player.</source>
      <translation>Responde a algumas perguntas e se lembra do jogador.</translation>
    </message>
    <message>
      <source>Any %1</source>
      <translation>Qualquer %1</translation>
    </message>
    <message>
      <source>Any field</source>
      <translation>Qualquer campo</translation>
    </message>
    <message>
      <source>Any kind</source>
      <translation>Qualquer tipo</translation>
    </message>
    <message>
      <source>Any unfinished edit was taken back. Your other edits are still here, so you can save them.</source>
      <translation>Qualquer edição inacabada foi desfeita. As suas outras edições continuam aqui, e você pode salvá-las.</translation>
    </message>
    <message>
      <source>Appears at</source>
      <translation>Aparece em</translation>
    </message>
    <message>
      <source>Appears on</source>
      <translation>Aparece em</translation>
    </message>
    <message>
      <source>Append a PNG picture to the game's textures</source>
      <translation>Acrescentar uma imagem PNG às texturas do jogo</translation>
    </message>
    <message>
      <source>Applied %1.</source>
      <translation>Aplicado: %1.</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <source>Apply %1</source>
      <translation>Aplicar %1</translation>
    </message>
    <message numerus="yes">
      <source>Apply %n Mod(s)</source>
      <translation>
        <numerusform>Aplicar %n mod</numerusform>
        <numerusform>Aplicar %n mods</numerusform>
      </translation>
    </message>
    <message>
      <source>Apply Anyway</source>
      <translation>Aplicar mesmo assim</translation>
    </message>
    <message>
      <source>Apply mods</source>
      <translation>Aplicar mods</translation>
    </message>
    <message>
      <source>Appraisal</source>
      <translation>Avaliação</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Argument %1 of %2()</source>
      <translation>O argumento %1 de %2()</translation>
    </message>
    <message>
      <source>Arial's cutscene</source>
      <translation>cena de Arial</translation>
    </message>
    <message>
      <source>Arm armour</source>
      <translation>Armadura: braços</translation>
    </message>
    <message>
      <source>Armageddon is cast</source>
      <translation>Armagedom lançado</translation>
    </message>
    <message>
      <source>Armour</source>
      <translation>Armaduras</translation>
    </message>
    <message>
      <source>Armour and rings</source>
      <translation>Armaduras e anéis</translation>
    </message>
    <message>
      <source>Armour kind</source>
      <translation>Tipo de armadura</translation>
    </message>
    <message>
      <source>Armour on a man</source>
      <translation>Armadura em homem</translation>
    </message>
    <message>
      <source>Armour on a woman</source>
      <translation>Armadura em mulher</translation>
    </message>
    <message>
      <source>Arrow trap</source>
      <translation>Armadilha de flecha</translation>
    </message>
    <message>
      <source>Art and Sound</source>
      <translation>Arte e som</translation>
    </message>
    <message>
      <source>As fire and poison do.</source>
      <translation>Como fogo e veneno.</translation>
    </message>
    <message>
      <source>As it was before the save of %1 (%2)</source>
      <translation>Como estava antes do salvamento de %1 (%2)</translation>
    </message>
    <message>
      <source>As opened</source>
      <translation>Como foi aberto</translation>
    </message>
    <message>
      <source>As slimes and sea serpents do.</source>
      <translation>Como gosmas e serpentes marinhas.</translation>
    </message>
    <message>
      <source>As the &amp;system</source>
      <translation>Como o &amp;sistema</translation>
    </message>
    <message>
      <source>As the game shows it</source>
      <translation>Como o jogo o mostra</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Como o sistema</translation>
    </message>
    <message>
      <source>Asked to kill Bishop</source>
      <translation>Incumbido de matar Bishop</translation>
    </message>
    <message>
      <source>Asked to spy on Altara</source>
      <translation>Incumbido de espionar Altara</translation>
    </message>
    <message>
      <source>Assembly</source>
      <translation>Assembly</translation>
    </message>
    <message>
      <source>Assets</source>
      <translation>Recursos</translation>
    </message>
    <message>
      <source>Assign Floor &amp;Codes</source>
      <translation>Atribuir códig&amp;os de piso</translation>
    </message>
    <message>
      <source>Assign floor codes</source>
      <translation>Atribuir códigos de piso</translation>
    </message>
    <message>
      <source>At %1</source>
      <translation>Em %1</translation>
    </message>
    <message>
      <source>At least</source>
      <translation>Pelo menos</translation>
    </message>
    <message>
      <source>Attack</source>
      <translation>Ataque</translation>
    </message>
    <message>
      <source>Attack %1: chance</source>
      <translation>Ataque %1: chance</translation>
    </message>
    <message>
      <source>Attack %1: damage</source>
      <translation>Ataque %1: dano</translation>
    </message>
    <message>
      <source>Attack %1: to hit</source>
      <translation>Ataque %1: acerto</translation>
    </message>
    <message>
      <source>Attitude</source>
      <translation>Atitude</translation>
    </message>
    <message>
      <source>Attributes</source>
      <translation>Atributos</translation>
    </message>
    <message>
      <source>Automap</source>
      <translation>Automapa</translation>
    </message>
    <message>
      <source>Automap is lost</source>
      <translation>Perde o automapa</translation>
    </message>
    <message>
      <source>Avatar</source>
      <translation>Avatar</translation>
    </message>
    <message>
      <source>Awards experience</source>
      <translation>Concede experiência</translation>
    </message>
    <message>
      <source>Back to the &amp;Map</source>
      <translation>Voltar ao &amp;mapa</translation>
    </message>
    <message>
      <source>Backpack</source>
      <translation>Mochila</translation>
    </message>
    <message>
      <source>Backpack %1</source>
      <translation>Mochila %1</translation>
    </message>
    <message>
      <source>Backups of %1</source>
      <translation>Backups de %1</translation>
    </message>
    <message>
      <source>Barge part</source>
      <translation>Parte de barcaça</translation>
    </message>
    <message>
      <source>Barnacle Wilhelm</source>
      <translation>Barnacle Wilhelm</translation>
    </message>
    <message>
      <source>Barters what the critter carries.</source>
      <translation>Negocia o que a criatura carrega.</translation>
    </message>
    <message>
      <source>Bash</source>
      <translation>Pancada</translation>
    </message>
    <message>
      <source>Beat Dorstag</source>
      <translation>Venceu Dorstag</translation>
    </message>
    <message>
      <source>Beat Mors Gotha in Killorn</source>
      <translation>Venceu Mors Gotha em Killorn</translation>
    </message>
    <message>
      <source>Beat Zaria</source>
      <translation>Venceu Zaria</translation>
    </message>
    <message>
      <source>Becomes</source>
      <translation>Torna-se</translation>
    </message>
    <message>
      <source>Becomes home</source>
      <translation>Passa a ser a casa</translation>
    </message>
    <message>
      <source>Been to the Ice Caverns</source>
      <translation>Esteve nas Ice Caverns</translation>
    </message>
    <message>
      <source>Belongs to</source>
      <translation>Pertence a</translation>
    </message>
    <message>
      <source>Below 0: the strength of a drink</source>
      <translation>Abaixo de 0: a força de uma bebida</translation>
    </message>
    <message>
      <source>Bishop is dead</source>
      <translation>Bishop está morto</translation>
    </message>
    <message>
      <source>Bishop is free</source>
      <translation>Bishop está livre</translation>
    </message>
    <message>
      <source>Bliy Skup's chamber</source>
      <translation>câmara de Bliy Skup</translation>
    </message>
    <message>
      <source>Block %1</source>
      <translation>Bloco %1</translation>
    </message>
    <message>
      <source>Blocks of text</source>
      <translation>Blocos de texto</translation>
    </message>
    <message>
      <source>Blog has beaten Dorstag</source>
      <translation>Blog venceu Dorstag</translation>
    </message>
    <message>
      <source>Blood</source>
      <translation>Sangue</translation>
    </message>
    <message>
      <source>Bodies</source>
      <translation>Corpos</translation>
    </message>
    <message>
      <source>Books and scrolls</source>
      <translation>Livros e pergaminhos</translation>
    </message>
    <message>
      <source>Boots</source>
      <translation>Botas</translation>
    </message>
    <message>
      <source>Bosses</source>
      <translation>Chefes</translation>
    </message>
    <message>
      <source>Both</source>
      <translation>Ambos</translation>
    </message>
    <message>
      <source>Both texts as one</source>
      <translation>Os dois textos em um só</translation>
    </message>
    <message>
      <source>Bounce</source>
      <translation>Quique</translation>
    </message>
    <message>
      <source>Breakpoint</source>
      <translation>Ponto de parada</translation>
    </message>
    <message>
      <source>Brightness</source>
      <translation>Brilho</translation>
    </message>
    <message>
      <source>Bring it to size</source>
      <translation>Ajustar o tamanho</translation>
    </message>
    <message>
      <source>Britannia</source>
      <translation>Britannia</translation>
    </message>
    <message>
      <source>Brought Josie water</source>
      <translation>Levou água para Josie</translation>
    </message>
    <message>
      <source>Browse…</source>
      <translation>Procurar…</translation>
    </message>
    <message>
      <source>Brush</source>
      <translation>Pincel</translation>
    </message>
    <message>
      <source>Brush bar</source>
      <translation>Barra do pincel</translation>
    </message>
    <message>
      <source>Brush size</source>
      <translation>Tamanho do pincel</translation>
    </message>
    <message>
      <source>Build</source>
      <translation>Construir</translation>
    </message>
    <message>
      <source>Built: %1</source>
      <translation>Construído: %1</translation>
    </message>
    <message>
      <source>Burn time</source>
      <translation>Tempo de queima</translation>
    </message>
    <message>
      <source>Buttons</source>
      <translation>Botões</translation>
    </message>
    <message>
      <source>Byte %1</source>
      <translation>Byte %1</translation>
    </message>
    <message>
      <source>Byte %1, bit %2</source>
      <translation>Byte %1, bit %2</translation>
    </message>
    <message>
      <source>Byte %1, bits %2-%3</source>
      <translation>Byte %1, bits %2-%3</translation>
    </message>
    <message>
      <source>Bytes</source>
      <translation>Bytes</translation>
    </message>
    <message>
      <source>Bytes are written as pairs of hexadecimal digits.</source>
      <translation>Os bytes são escritos como pares de dígitos hexadecimais.</translation>
    </message>
    <message numerus="yes">
      <source>CNV.ARK has no slot %1: it has %n slot(s).</source>
      <translation>
        <numerusform>CNV.ARK não tem o slot %1: tem %n slot.</numerusform>
        <numerusform>CNV.ARK não tem o slot %1: tem %n slots.</numerusform>
      </translation>
    </message>
    <message>
      <source>CNV.ARK is damaged, so it is left as it is: %1.</source>
      <translation>CNV.ARK está danificado, por isso fica como está: %1.</translation>
    </message>
    <message>
      <source>Can be locked again</source>
      <translation>Pode ser retrancada</translation>
    </message>
    <message>
      <source>Can be owned</source>
      <translation>Pode ter dono</translation>
    </message>
    <message>
      <source>Can be taken</source>
      <translation>Pode ser pego</translation>
    </message>
    <message>
      <source>Can be walked to</source>
      <translation>Alcançável a pé</translation>
    </message>
    <message>
      <source>Can carry</source>
      <translation>Pode carregar</translation>
    </message>
    <message>
      <source>Cancel or Select &amp;Nothing</source>
      <translation>Ca&amp;ncelar ou limpar seleção</translation>
    </message>
    <message>
      <source>Cannot</source>
      <translation>Inalcançável</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>Capacidade</translation>
    </message>
    <message>
      <source>Carried objects</source>
      <translation>Objetos carregados</translation>
    </message>
    <message>
      <source>Carries %1 of %2 stones.</source>
      <translation>Carrega %1 de %2 pedras.</translation>
    </message>
    <message>
      <source>Carries: %1</source>
      <translation>Carrega: %1</translation>
    </message>
    <message>
      <source>Case</source>
      <translation>Caso</translation>
    </message>
    <message>
      <source>Casting skill</source>
      <translation>Conjuração</translation>
    </message>
    <message>
      <source>Castle plot</source>
      <translation>Trama do castelo</translation>
    </message>
    <message>
      <source>Casts spells</source>
      <translation>Lança feitiços</translation>
    </message>
    <message>
      <source>Catalogue for translators (*.po)</source>
      <translation>Catálogo para tradutores (*.po)</translation>
    </message>
    <message>
      <source>Chains</source>
      <translation>Correntes</translation>
    </message>
    <message>
      <source>Chains of triggers and traps</source>
      <translation>Cadeias de gatilhos e armadilhas</translation>
    </message>
    <message>
      <source>Chance in percent</source>
      <translation>Chance em porcentagem</translation>
    </message>
    <message>
      <source>Change a global of %1</source>
      <translation>Alterar uma global de %1</translation>
    </message>
    <message>
      <source>Change a texture entry</source>
      <translation>Alterar uma entrada de textura</translation>
    </message>
    <message>
      <source>Change an entry</source>
      <translation>Alterar uma entrada</translation>
    </message>
    <message>
      <source>Change string %1</source>
      <translation>Alterar o texto %1</translation>
    </message>
    <message>
      <source>Change the ceiling</source>
      <translation>Alterar o teto</translation>
    </message>
    <message>
      <source>Change “%1” of %2</source>
      <translation>Alterar “%1” de %2</translation>
    </message>
    <message>
      <source>Change “%1” of tile %2</source>
      <translation>Alterar “%1” da célula %2</translation>
    </message>
    <message>
      <source>Change, replace or find the chosen texture</source>
      <translation>Alterar, substituir ou localizar a textura escolhida</translation>
    </message>
    <message numerus="yes">
      <source>Changed %n object(s).</source>
      <translation>
        <numerusform>%n objeto alterado.</numerusform>
        <numerusform>%n objetos alterados.</numerusform>
      </translation>
    </message>
    <message>
      <source>Changes the talker; -1 keeps a field</source>
      <translation>Altera o interlocutor; -1 mantém um campo</translation>
    </message>
    <message>
      <source>Character</source>
      <translation>Personagem</translation>
    </message>
    <message>
      <source>Character creation</source>
      <translation>Criação de personagem</translation>
    </message>
    <message>
      <source>Character level</source>
      <translation>Nível do personagem</translation>
    </message>
    <message>
      <source>Characters are white on black, in cells of %1 × %2 pixels with a pixel between them. Each ends where the rest of its cell is transparent.</source>
      <translation>Os caracteres são brancos sobre preto, em casas de %1 × %2 pixels com um pixel entre elas. Cada um termina onde o resto de sua casa é transparente.</translation>
    </message>
    <message>
      <source>Charge speed</source>
      <translation>Velocidade de carga</translation>
    </message>
    <message>
      <source>Charges</source>
      <translation>Cargas</translation>
    </message>
    <message>
      <source>Choose DOSBo&amp;x…</source>
      <translation>Escolher DOSBo&amp;x…</translation>
    </message>
    <message>
      <source>Choose E&amp;xult…</source>
      <translation>Escolher E&amp;xult…</translation>
    </message>
    <message>
      <source>Choose Journey Onward, and restore slot 1, “%1”.</source>
      <translation>Escolha Journey Onward e restaure o slot 1, “%1”.</translation>
    </message>
    <message>
      <source>Choose a door texture to edit it.</source>
      <translation>Escolha uma textura de porta para editá-la.</translation>
    </message>
    <message>
      <source>Choose a game or save folder</source>
      <translation>Escolha uma pasta de jogo ou de jogo salvo</translation>
    </message>
    <message>
      <source>Choose a level file</source>
      <translation>Escolha um arquivo de níveis</translation>
    </message>
    <message>
      <source>Choose a string above to edit it.</source>
      <translation>Escolha um texto acima para editá-lo.</translation>
    </message>
    <message>
      <source>Choose a tile of floor to start on.</source>
      <translation>Escolha uma célula de piso onde começar.</translation>
    </message>
    <message>
      <source>Choose an action, press Enter, and then press its new key.</source>
      <translation>Escolha uma ação, pressione Enter e depois a nova tecla.</translation>
    </message>
    <message>
      <source>Choose an empty folder for a copy of the game</source>
      <translation>Escolha uma pasta vazia para uma cópia do jogo</translation>
    </message>
    <message>
      <source>Choose an event first.</source>
      <translation>Escolha um evento primeiro.</translation>
    </message>
    <message>
      <source>Choose an object in the palette first.</source>
      <translation>Escolha um objeto na paleta primeiro.</translation>
    </message>
    <message>
      <source>Choose an object in the palette, then click where it should go.</source>
      <translation>Escolha um objeto na paleta e clique onde ele deve ficar.</translation>
    </message>
    <message>
      <source>Choose one texture first</source>
      <translation>Escolha primeiro uma só textura</translation>
    </message>
    <message>
      <source>Choose the %1 program</source>
      <translation>Escolha o programa %1</translation>
    </message>
    <message>
      <source>Choose the entry that gives way to “%1”. All that uses it changes too; the numbers count those uses.</source>
      <translation>Escolha a entrada que dá lugar a “%1”. Tudo o que a usa também muda; os números contam esses usos.</translation>
    </message>
    <message>
      <source>Choose the folder of %1</source>
      <translation>Escolha a pasta de %1</translation>
    </message>
    <message>
      <source>Choose the rule's items first.</source>
      <translation>Escolha primeiro os itens da regra.</translation>
    </message>
    <message>
      <source>Choose the texture that replaces “%1”.</source>
      <translation>Escolha a textura que substitui “%1”.</translation>
    </message>
    <message>
      <source>Choose the texture that takes the place of “%1” in this level.</source>
      <translation>Escolha a textura que toma o lugar de “%1” neste nível.</translation>
    </message>
    <message>
      <source>Choose the wand's spell first.</source>
      <translation>Escolha primeiro o feitiço da varinha.</translation>
    </message>
    <message>
      <source>Choose what happens in the row's Event column.</source>
      <translation>Escolha o que acontece na coluna Evento da linha.</translation>
    </message>
    <message>
      <source>Choose what to compare with: the saved files, a backup, another savegame or the new-game data.</source>
      <translation>Escolha com o que comparar: os arquivos salvos, um backup, outro jogo salvo ou os dados de novo jogo.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Escolher…</translation>
    </message>
    <message>
      <source>Chunk</source>
      <translation>Chunk</translation>
    </message>
    <message>
      <source>Chunk %1, here alone</source>
      <translation>Chunk %1, só aqui</translation>
    </message>
    <message numerus="yes">
      <source>Chunk %1, shared by %n place(s)</source>
      <translation>
        <numerusform>Chunk %1, compartilhado por %n lugar</numerusform>
        <numerusform>Chunk %1, compartilhado por %n lugares</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Chunk %1: painting changes %n place(s)</source>
      <translation>
        <numerusform>Chunk %1: pintar altera %n lugar</numerusform>
        <numerusform>Chunk %1: pintar altera %n lugares</numerusform>
      </translation>
    </message>
    <message>
      <source>Chunk map</source>
      <translation>Mapa de chunks</translation>
    </message>
    <message>
      <source>Chunk uses</source>
      <translation>Usos do chunk</translation>
    </message>
    <message>
      <source>Chunks</source>
      <translation>Chunks</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <source>Clear %1?</source>
      <translation>Limpar %1?</translation>
    </message>
    <message>
      <source>Clear a level</source>
      <translation>Limpar um nível</translation>
    </message>
    <message>
      <source>Clear the automaps and map notes</source>
      <translation>Limpar os automapas e as notas de mapa</translation>
    </message>
    <message>
      <source>Clear the link</source>
      <translation>Limpar o vínculo</translation>
    </message>
    <message>
      <source>Click a tile or an object, on the map or in 3D, to see and change its fields.</source>
      <translation>Clique em uma célula ou um objeto, no mapa ou em 3D, para ver e alterar seus campos.</translation>
    </message>
    <message>
      <source>Click a value to change it for the next talk.</source>
      <translation>Clique em um valor para alterá-lo no próximo diálogo.</translation>
    </message>
    <message>
      <source>Click an object or a tile to inspect it. Drag an object, or selected tiles, to move them. Shift adds.</source>
      <translation>Clique em um objeto ou célula para inspecionar. Arraste um objeto, ou as células selecionadas, para mover. Shift adiciona.</translation>
    </message>
    <message>
      <source>Click an object to see and change its fields. Drag it to another place, or onto a container to put it inside.</source>
      <translation>Clique em um objeto para ver e alterar seus campos. Arraste-o para outro lugar, ou sobre um recipiente para guardá-lo dentro.</translation>
    </message>
    <message>
      <source>Click each of the recipe's tiles on the map, in turn</source>
      <translation>Clique no mapa em cada célula da receita, uma de cada vez</translation>
    </message>
    <message>
      <source>Click to paint the joined tiles that agree in what is ticked, or the selection. In 3D it also fills a run of wall.</source>
      <translation>Clique para pintar as células contíguas iguais no que está marcado, ou a seleção. Em 3D, também preenche um trecho de parede.</translation>
    </message>
    <message>
      <source>Click to paint. Ctrl-click to mix several.</source>
      <translation>Clique para pintar. Ctrl+clique mistura várias.</translation>
    </message>
    <message>
      <source>Click to paste. The flip and rotate commands turn it first; Escape puts it away.</source>
      <translation>Clique para colar. Antes, use os comandos de espelhar e girar se quiser; Escape cancela.</translation>
    </message>
    <message>
      <source>Click to select all tiles that agree in what the brush bar has ticked. Shift adds, Ctrl subtracts.</source>
      <translation>Clique para selecionar todas as células iguais no que está marcado na barra do pincel. Shift adiciona, Ctrl subtrai.</translation>
    </message>
    <message>
      <source>Click to select it. Double-click to go back to the map.</source>
      <translation>Clique para selecionar. Clique duas vezes para voltar ao mapa.</translation>
    </message>
    <message>
      <source>Click to select the joined tiles that agree in what the brush bar has ticked. Shift adds, Ctrl subtracts.</source>
      <translation>Clique para selecionar as células contíguas iguais no que está marcado na barra do pincel. Shift adiciona, Ctrl subtrai.</translation>
    </message>
    <message>
      <source>Click, or End the Drag</source>
      <translation>Clicar ou terminar o arrasto</translation>
    </message>
    <message>
      <source>Clicks pass through it.</source>
      <translation>Os cliques passam através dela.</translation>
    </message>
    <message>
      <source>Clock</source>
      <translation>Relógio</translation>
    </message>
    <message>
      <source>Clock %1</source>
      <translation>Relógio %1</translation>
    </message>
    <message>
      <source>Close the find bar</source>
      <translation>Fechar a barra de busca</translation>
    </message>
    <message>
      <source>Closes again</source>
      <translation>Fecha de novo</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Código</translation>
    </message>
    <message>
      <source>Combination %1 uses up neither of its items, so the game ignores it.</source>
      <translation>A combinação %1 não consome nenhum de seus itens, então o jogo a ignora.</translation>
    </message>
    <message>
      <source>Combination of levers</source>
      <translation>Combinação de alavancas</translation>
    </message>
    <message>
      <source>Combinations</source>
      <translation>Combinações</translation>
    </message>
    <message>
      <source>Command buttons</source>
      <translation>Botões de comando</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Compare W&amp;ith</source>
      <translation>Com&amp;parar com</translation>
    </message>
    <message>
      <source>Compare With</source>
      <translation>Comparar com</translation>
    </message>
    <message>
      <source>Compare with: %1</source>
      <translation>Comparar com: %1</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>Comparando…</translation>
    </message>
    <message>
      <source>Compass</source>
      <translation>Bússola</translation>
    </message>
    <message>
      <source>Condition</source>
      <translation>Condição</translation>
    </message>
    <message>
      <source>Condition words</source>
      <translation>Termos de condição</translation>
    </message>
    <message>
      <source>Conditions and keys</source>
      <translation>Condições e chaves</translation>
    </message>
    <message>
      <source>Conflict: the same key belongs to %1.</source>
      <translation>Conflito: a mesma tecla pertence a %1.</translation>
    </message>
    <message>
      <source>Containers</source>
      <translation>Recipientes</translation>
    </message>
    <message>
      <source>Continue</source>
      <translation>Continuar</translation>
    </message>
    <message>
      <source>Conversation</source>
      <translation>Conversa</translation>
    </message>
    <message>
      <source>Conversation %1</source>
      <translation>Conversa %1</translation>
    </message>
    <message>
      <source>Conversation %1 gives too few arguments to %2.</source>
      <translation>A conversa %1 passa argumentos de menos para %2.</translation>
    </message>
    <message>
      <source>Conversation %1 of CNV.ARK cannot be read: %2.</source>
      <translation>Não é possível ler a conversa %1 de CNV.ARK: %2.</translation>
    </message>
    <message>
      <source>Conversation %1, line %2: %3</source>
      <translation>Conversa %1, linha %2: %3</translation>
    </message>
    <message>
      <source>Conversation Globals</source>
      <translation>Globais das conversas</translation>
    </message>
    <message>
      <source>Conversation globals</source>
      <translation>Globais das conversas</translation>
    </message>
    <message>
      <source>Conversation screen</source>
      <translation>Tela de conversa</translation>
    </message>
    <message>
      <source>Conversations</source>
      <translation>Conversas</translation>
    </message>
    <message>
      <source>Conversations are in the game's DATA/CNV.ARK, which was not found. Open the game's folder, or a savegame within it.</source>
      <translation>As conversas ficam no DATA/CNV.ARK do jogo, que não foi encontrado. Abra a pasta do jogo ou um jogo salvo dentro dela.</translation>
    </message>
    <message>
      <source>Copy some tiles first.</source>
      <translation>Copie algumas células primeiro.</translation>
    </message>
    <message>
      <source>Corpse</source>
      <translation>Cadáver</translation>
    </message>
    <message>
      <source>Correct its record</source>
      <translation>Corrigir o registro</translation>
    </message>
    <message>
      <source>Correct the file's table</source>
      <translation>Corrigir a tabela do arquivo</translation>
    </message>
    <message>
      <source>Corridor</source>
      <translation>Corredor</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Quantidade</translation>
    </message>
    <message>
      <source>Count them again</source>
      <translation>Contar de novo</translation>
    </message>
    <message>
      <source>Counts above it</source>
      <translation>Vale acima dela</translation>
    </message>
    <message>
      <source>Counts below it</source>
      <translation>Vale abaixo dela</translation>
    </message>
    <message>
      <source>Create</source>
      <translation>Criar</translation>
    </message>
    <message>
      <source>Create a character to start a new game in your levels.</source>
      <translation>Crie um personagem para iniciar um novo jogo nos seus níveis.</translation>
    </message>
    <message>
      <source>Creates</source>
      <translation>Cria</translation>
    </message>
    <message>
      <source>Creatures</source>
      <translation>Criaturas</translation>
    </message>
    <message>
      <source>Critter</source>
      <translation>Criatura</translation>
    </message>
    <message>
      <source>Critter slots</source>
      <translation>Slots de criatura</translation>
    </message>
    <message>
      <source>Critters</source>
      <translation>Criaturas</translation>
    </message>
    <message>
      <source>Critters fire it</source>
      <translation>Criaturas disparam</translation>
    </message>
    <message>
      <source>Crossroads</source>
      <translation>Encruzilhada</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>Recor&amp;tar</translation>
    </message>
    <message>
      <source>Current or grip</source>
      <translation>Corrente ou aderência</translation>
    </message>
    <message numerus="yes">
      <source>Cut %n tile(s)</source>
      <translation>
        <numerusform>Recortar %n célula</numerusform>
        <numerusform>Recortar %n células</numerusform>
      </translation>
    </message>
    <message>
      <source>Cut the loop</source>
      <translation>Cortar o ciclo</translation>
    </message>
    <message>
      <source>Cut those links</source>
      <translation>Cortar esses vínculos</translation>
    </message>
    <message>
      <source>Cutscene %1</source>
      <translation>Cena %1</translation>
    </message>
    <message>
      <source>Cutscene to play</source>
      <translation>Cena a exibir</translation>
    </message>
    <message>
      <source>Cutscenes</source>
      <translation>Cenas</translation>
    </message>
    <message>
      <source>Cycles</source>
      <translation>Em ciclo</translation>
    </message>
    <message>
      <source>Dais</source>
      <translation>Estrado</translation>
    </message>
    <message>
      <source>Damage</source>
      <translation>Dano</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Dados</translation>
    </message>
    <message>
      <source>Data %1</source>
      <translation>Dado %1</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Dia</translation>
    </message>
    <message>
      <source>Death Knight</source>
      <translation>Death Knight</translation>
    </message>
    <message>
      <source>Death Knight alerted</source>
      <translation>Death Knight alertado</translation>
    </message>
    <message>
      <source>Death Knight dies</source>
      <translation>Death Knight morre</translation>
    </message>
    <message>
      <source>Death Knight fires</source>
      <translation>Death Knight atira</translation>
    </message>
    <message>
      <source>Death sound</source>
      <translation>Som de morte</translation>
    </message>
    <message>
      <source>Debugging</source>
      <translation>Depuração</translation>
    </message>
    <message>
      <source>Defense</source>
      <translation>Defesa</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Excluir</translation>
    </message>
    <message>
      <source>Delete %1</source>
      <translation>Excluir %1</translation>
    </message>
    <message numerus="yes">
      <source>Delete %n object(s)</source>
      <translation>
        <numerusform>Excluir %n objeto</numerusform>
        <numerusform>Excluir %n objetos</numerusform>
      </translation>
    </message>
    <message>
      <source>Delete the stamp “%1”?</source>
      <translation>Excluir o carimbo “%1”?</translation>
    </message>
    <message>
      <source>Deletes</source>
      <translation>Exclui</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Profundidade</translation>
    </message>
    <message>
      <source>Described</source>
      <translation>Descrito</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Descrição</translation>
    </message>
    <message>
      <source>Destination word</source>
      <translation>Palavra de destino</translation>
    </message>
    <message>
      <source>Destroys an item of the talker's; 1 if there was one</source>
      <translation>Destrói um item do interlocutor; 1 se havia um</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Detalhes</translation>
    </message>
    <message>
      <source>Dexterity</source>
      <translation>Destreza</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Diferença</translation>
    </message>
    <message>
      <source>Difficulty</source>
      <translation>Dificuldade</translation>
    </message>
    <message>
      <source>Difficulty ÷ 3</source>
      <translation>Dificuldade ÷ 3</translation>
    </message>
    <message>
      <source>Dig a Maze</source>
      <translation>Escavar um labirinto</translation>
    </message>
    <message>
      <source>Digitised</source>
      <translation>Digitalizados</translation>
    </message>
    <message>
      <source>Digitised sounds</source>
      <translation>Sons digitalizados</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>Dispensar</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Distância</translation>
    </message>
    <message>
      <source>Distant floors</source>
      <translation>Pisos distantes</translation>
    </message>
    <message>
      <source>Distant walls</source>
      <translation>Paredes distantes</translation>
    </message>
    <message>
      <source>Dividing height</source>
      <translation>Altura divisória</translation>
    </message>
    <message>
      <source>Djinn capture</source>
      <translation>Captura do djinn</translation>
    </message>
    <message>
      <source>Doctor Schabbs</source>
      <translation>Doutor Schabbs</translation>
    </message>
    <message>
      <source>Done. Edit &gt; Undo takes all of it back.</source>
      <translation>Pronto. Editar &gt; Desfazer reverte tudo.</translation>
    </message>
    <message>
      <source>Done. Nothing has changed.</source>
      <translation>Pronto. Nada mudou.</translation>
    </message>
    <message>
      <source>Door</source>
      <translation>Porta</translation>
    </message>
    <message>
      <source>Door bit</source>
      <translation>Bit de porta</translation>
    </message>
    <message>
      <source>Door direction</source>
      <translation>Sentido da porta</translation>
    </message>
    <message>
      <source>Door skill</source>
      <translation>Perícia com portas</translation>
    </message>
    <message>
      <source>Door textures</source>
      <translation>Texturas de porta</translation>
    </message>
    <message>
      <source>Doors</source>
      <translation>Portas</translation>
    </message>
    <message>
      <source>Dr&amp;y Run</source>
      <translation>Si&amp;mulação</translation>
    </message>
    <message>
      <source>Drag a line to paint it with what is ticked in the brush bar.</source>
      <translation>Trace uma linha para pintá-la com o que está marcado na barra do pincel.</translation>
    </message>
    <message>
      <source>Drag a rectangle to paint it with what is ticked. Shift makes it square.</source>
      <translation>Trace um retângulo para pintá-lo com o que está marcado. Shift o torna quadrado.</translation>
    </message>
    <message>
      <source>Drag an ellipse to paint it with what is ticked. Shift makes it round.</source>
      <translation>Trace uma elipse para pintá-la com o que está marcado. Shift a torna redonda.</translation>
    </message>
    <message>
      <source>Drag from a lever, a tile, a trigger or a trap to the door or trap that it should set off.</source>
      <translation>Arraste de uma alavanca, célula, gatilho ou armadilha até a porta ou armadilha que deve ser acionada.</translation>
    </message>
    <message>
      <source>Drag from its dot to another node to wire them.</source>
      <translation>Arraste do ponto dele até outro nó para conectá-los.</translation>
    </message>
    <message>
      <source>Drag from one floor to a higher or lower one to join them with slopes.</source>
      <translation>Arraste de um piso até outro mais alto ou mais baixo para uni-los com rampas.</translation>
    </message>
    <message>
      <source>Drag from one floor to a higher or lower one to join them with steps.</source>
      <translation>Arraste de um piso até outro mais alto ou mais baixo para uni-los com degraus.</translation>
    </message>
    <message>
      <source>Drag from one floor to another that is higher or lower.</source>
      <translation>Arraste de um piso até outro mais alto ou mais baixo.</translation>
    </message>
    <message>
      <source>Drag over corners of rock to turn them into diagonals.</source>
      <translation>Arraste sobre cantos de rocha para transformá-los em diagonais.</translation>
    </message>
    <message>
      <source>Drag the pointer %1</source>
      <translation>Arrastar o ponteiro para o %1</translation>
    </message>
    <message>
      <source>Drag to carve a corridor at the height where it starts. Shift bends it the other way.</source>
      <translation>Arraste para escavar um corredor na altura em que ele começa. Shift o dobra para o outro lado.</translation>
    </message>
    <message>
      <source>Drag to carve a room from the rock, with the brush's height and textures.</source>
      <translation>Arraste para escavar uma sala na rocha, com a altura e as texturas do pincel.</translation>
    </message>
    <message>
      <source>Drag to paint what is ticked in the brush bar. The right button picks up a tile.</source>
      <translation>Arraste para pintar o que está marcado na barra do pincel. O botão direito captura uma célula.</translation>
    </message>
    <message>
      <source>Drag to reveal tiles, and with the right button to hide them. Faint tiles are not on the player's map. Double-click to write a note.</source>
      <translation>Arraste para revelar células e, com o botão direito, para ocultá-las. As células esmaecidas não estão no mapa do jogador. Clique duas vezes para escrever uma nota.</translation>
    </message>
    <message>
      <source>Drag to select tiles. Shift adds, Ctrl subtracts.</source>
      <translation>Arraste para selecionar células. Shift adiciona, Ctrl subtrai.</translation>
    </message>
    <message>
      <source>Drag to turn it. The wheel zooms.</source>
      <translation>Arraste para girar. A roda do mouse dá zoom.</translation>
    </message>
    <message>
      <source>Drag to turn tiles back into rock. Objects stay where they are.</source>
      <translation>Arraste para que as células voltem a ser rocha. Os objetos ficam onde estão.</translation>
    </message>
    <message>
      <source>Dragons</source>
      <translation>Dragões</translation>
    </message>
    <message>
      <source>Drawn as</source>
      <translation>Desenhado como</translation>
    </message>
    <message>
      <source>Dreamt of the Void</source>
      <translation>Sonhou com o Void</translation>
    </message>
    <message>
      <source>Drop chunks that no place uses</source>
      <translation>Descartar chunks sem uso</translation>
    </message>
    <message>
      <source>Drop the player on an open tile. Page Up and Page Down change the level on the way.</source>
      <translation>Solte o jogador em uma célula aberta. Page Up e Page Down mudam de nível no caminho.</translation>
    </message>
    <message>
      <source>Drop what has not been applied</source>
      <translation>Descartar o que não foi aplicado</translation>
    </message>
    <message>
      <source>Drops the gold key.</source>
      <translation>Deixa cair a chave de ouro.</translation>
    </message>
    <message>
      <source>Drunkenness</source>
      <translation>Embriaguez</translation>
    </message>
    <message>
      <source>Dry Run</source>
      <translation>Simulação</translation>
    </message>
    <message>
      <source>Dungeon %1</source>
      <translation>Masmorra %1</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Duplicar</translation>
    </message>
    <message>
      <source>Duplicate %1</source>
      <translation>Duplicar %1</translation>
    </message>
    <message>
      <source>Duplicate a level</source>
      <translation>Duplicar um nível</translation>
    </message>
    <message>
      <source>Duplicate a map</source>
      <translation>Duplicar um mapa</translation>
    </message>
    <message>
      <source>Duplicate in the inventory</source>
      <translation>Duplicar no inventário</translation>
    </message>
    <message>
      <source>Durability</source>
      <translation>Durabilidade</translation>
    </message>
    <message>
      <source>Each entry</source>
      <translation>Cada entrada</translation>
    </message>
    <message>
      <source>Edges of the scroll</source>
      <translation>Bordas do pergaminho</translation>
    </message>
    <message>
      <source>Edit</source>
      <translation>Editar</translation>
    </message>
    <message>
      <source>Edit the conversation of %1</source>
      <translation>Editar a conversa de %1</translation>
    </message>
    <message>
      <source>Edits go into its patch folder, which Exult reads first.</source>
      <translation>As edições vão para sua pasta de patch, que o Exult lê primeiro.</translation>
    </message>
    <message>
      <source>Edits go into the mod's own folder.</source>
      <translation>As edições vão para a pasta do próprio mod.</translation>
    </message>
    <message>
      <source>Edits show in new games only. Savegames keep their own levels.</source>
      <translation>As edições só aparecem em jogos novos. Os jogos salvos mantêm seus próprios níveis.</translation>
    </message>
    <message>
      <source>Edits show in new games, and on floors not yet entered.</source>
      <translation>As edições aparecem em jogos novos e nos andares ainda não visitados.</translation>
    </message>
    <message>
      <source>Edits show when you restore this savegame, and nowhere else.</source>
      <translation>As edições aparecem quando você restaura este jogo salvo, e só nele.</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Efeito</translation>
    </message>
    <message>
      <source>Eggs</source>
      <translation>Ovos</translation>
    </message>
    <message>
      <source>Eight to a step of the floor</source>
      <translation>Oito por degrau do piso</translation>
    </message>
    <message>
      <source>Eighths of a turn</source>
      <translation>Oitavos de volta</translation>
    </message>
    <message>
      <source>Ellipse</source>
      <translation>Elipse</translation>
    </message>
    <message>
      <source>Empty strings</source>
      <translation>Textos vazios</translation>
    </message>
    <message>
      <source>Enchantment</source>
      <translation>Encantamento</translation>
    </message>
    <message>
      <source>End the note</source>
      <translation>Terminar a nota</translation>
    </message>
    <message>
      <source>End the talk</source>
      <translation>Encerrar o diálogo</translation>
    </message>
    <message>
      <source>Enemies</source>
      <translation>Inimigos</translation>
    </message>
    <message>
      <source>Episode %1</source>
      <translation>Episódio %1</translation>
    </message>
    <message>
      <source>Episode %1, floor %2</source>
      <translation>Episódio %1, andar %2</translation>
    </message>
    <message>
      <source>Equals</source>
      <translation>Igual a</translation>
    </message>
    <message>
      <source>Eraser</source>
      <translation>Borracha</translation>
    </message>
    <message>
      <source>Ethereal Void</source>
      <translation>Ethereal Void</translation>
    </message>
    <message>
      <source>Even in conversation</source>
      <translation>Mesmo em conversa</translation>
    </message>
    <message>
      <source>Even when seen</source>
      <translation>Mesmo à vista</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>Evento</translation>
    </message>
    <message>
      <source>Every chunk is in use.</source>
      <translation>Todos os chunks estão em uso.</translation>
    </message>
    <message>
      <source>Every game variable is in use.</source>
      <translation>Todas as variáveis do jogo estão em uso.</translation>
    </message>
    <message>
      <source>Every identity has a name, a critter or a conversation already.</source>
      <translation>Todas as identidades já têm um nome, uma criatura ou uma conversa.</translation>
    </message>
    <message>
      <source>Every level slot is in use. Clear a level to start it afresh.</source>
      <translation>Todos os slots de nível estão em uso. Limpe um nível para recomeçá-lo.</translation>
    </message>
    <message>
      <source>Every time</source>
      <translation>Sempre</translation>
    </message>
    <message>
      <source>Everything</source>
      <translation>Tudo</translation>
    </message>
    <message>
      <source>Everywhere</source>
      <translation>Em toda parte</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>Exemplos</translation>
    </message>
    <message>
      <source>Expected %1, but found %2.</source>
      <translation>Esperava-se %1, mas encontrou-se %2.</translation>
    </message>
    <message>
      <source>Experience</source>
      <translation>Experiência</translation>
    </message>
    <message>
      <source>Experience in tenths</source>
      <translation>Experiência em décimos</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export E&amp;verything…</source>
      <translation>Exportar &amp;tudo…</translation>
    </message>
    <message>
      <source>Export LEV.ARK</source>
      <translation>Exportar LEV.ARK</translation>
    </message>
    <message>
      <source>Export all text</source>
      <translation>Exportar todo o texto</translation>
    </message>
    <message>
      <source>Export as Mo&amp;d…</source>
      <translation>Exportar como mo&amp;d…</translation>
    </message>
    <message>
      <source>Export as Mod</source>
      <translation>Exportar como mod</translation>
    </message>
    <message>
      <source>Export as Pict&amp;ure…</source>
      <translation>Exportar como ima&amp;gem…</translation>
    </message>
    <message>
      <source>Export everything</source>
      <translation>Exportar tudo</translation>
    </message>
    <message>
      <source>Export everything into</source>
      <translation>Exportar tudo para</translation>
    </message>
    <message>
      <source>Export into a folder</source>
      <translation>Exportar para uma pasta</translation>
    </message>
    <message>
      <source>Export the map as a picture</source>
      <translation>Exportar o mapa como imagem</translation>
    </message>
    <message>
      <source>Export “%1”</source>
      <translation>Exportar “%1”</translation>
    </message>
    <message>
      <source>Exported %1.</source>
      <translation>Exportado: %1.</translation>
    </message>
    <message numerus="yes">
      <source>Exported %n asset(s) to %1.</source>
      <translation>
        <numerusform>%n recurso exportado para %1.</numerusform>
        <numerusform>%n recursos exportados para %1.</numerusform>
      </translation>
    </message>
    <message>
      <source>Exported the text to %1.</source>
      <translation>Texto exportado para %1.</translation>
    </message>
    <message>
      <source>Exported to %1.</source>
      <translation>Exportado para %1.</translation>
    </message>
    <message>
      <source>Exported. %1</source>
      <translation>Exportado. %1</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <source>Exult may not find it in an upper-case folder. Rename it to %1</source>
      <translation>o Exult pode não encontrá-lo em uma pasta com nome em maiúsculas. Renomeie-o para %1</translation>
    </message>
    <message>
      <source>Eyes</source>
      <translation>Olhos</translation>
    </message>
    <message>
      <source>Facing</source>
      <translation>Direção</translation>
    </message>
    <message>
      <source>Fast speed</source>
      <translation>Velocidade rápida</translation>
    </message>
    <message>
      <source>Fatigue</source>
      <translation>Fadiga</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Característica</translation>
    </message>
    <message>
      <source>Fettgesicht alerted</source>
      <translation>Fettgesicht alertado</translation>
    </message>
    <message>
      <source>Fettgesicht dies</source>
      <translation>Fettgesicht morre</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <source>Field to set</source>
      <translation>Campo a definir</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Arquivo</translation>
    </message>
    <message>
      <source>Fill</source>
      <translation>Preencher</translation>
    </message>
    <message>
      <source>Filter keys and locks</source>
      <translation>Filtrar chaves e fechaduras</translation>
    </message>
    <message>
      <source>Filter objects</source>
      <translation>Filtrar objetos</translation>
    </message>
    <message>
      <source>Filter traps</source>
      <translation>Filtrar armadilhas</translation>
    </message>
    <message>
      <source>Filter variables</source>
      <translation>Filtrar variáveis</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>Localizar</translation>
    </message>
    <message>
      <source>Find Every &amp;Use of This Shape</source>
      <translation>Localizar todos os u&amp;sos desta forma</translation>
    </message>
    <message>
      <source>Find and Replace</source>
      <translation>Localizar e substituir</translation>
    </message>
    <message>
      <source>Find. Enter goes on, Shift+Enter goes back</source>
      <translation>Localizar. Enter avança, Shift+Enter volta</translation>
    </message>
    <message>
      <source>Fine facing</source>
      <translation>Direção fina</translation>
    </message>
    <message>
      <source>Finishes moving</source>
      <translation>Conclui o movimento</translation>
    </message>
    <message>
      <source>Firing %1</source>
      <translation>Disparando %1</translation>
    </message>
    <message>
      <source>First corner</source>
      <translation>Primeiro canto</translation>
    </message>
    <message>
      <source>First entry</source>
      <translation>Primeira entrada</translation>
    </message>
    <message>
      <source>First frame</source>
      <translation>Primeiro quadro</translation>
    </message>
    <message>
      <source>First item</source>
      <translation>Primeiro item</translation>
    </message>
    <message>
      <source>First lever</source>
      <translation>Primeira alavanca</translation>
    </message>
    <message>
      <source>Fissif has surrendered</source>
      <translation>Fissif se rendeu</translation>
    </message>
    <message>
      <source>Fix</source>
      <translation>Corrigir</translation>
    </message>
    <message numerus="yes">
      <source>Fix %n problem(s)</source>
      <translation>
        <numerusform>Corrigir %n problema</numerusform>
        <numerusform>Corrigir %n problemas</numerusform>
      </translation>
    </message>
    <message>
      <source>Fix All</source>
      <translation>Corrigir tudo</translation>
    </message>
    <message>
      <source>Fix all problems</source>
      <translation>Corrigir todos os problemas</translation>
    </message>
    <message>
      <source>Fix the errors and the new warnings that have a fix</source>
      <translation>Corrigir os erros e os novos avisos que têm correção</translation>
    </message>
    <message>
      <source>Fix: %1</source>
      <translation>Corrigir: %1</translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation>Fixo</translation>
    </message>
    <message numerus="yes">
      <source>Fixed %n problem(s).</source>
      <translation>
        <numerusform>%n problema corrigido.</numerusform>
        <numerusform>%n problemas corrigidos.</numerusform>
      </translation>
    </message>
    <message>
      <source>Fixed objects</source>
      <translation>Objetos fixos</translation>
    </message>
    <message>
      <source>Fixtures</source>
      <translation>Peças fixas</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>Flags</translation>
    </message>
    <message>
      <source>Flam rune</source>
      <translation>runa Flam</translation>
    </message>
    <message>
      <source>Flasks</source>
      <translation>Frascos</translation>
    </message>
    <message>
      <source>Flies</source>
      <translation>Sabe voar</translation>
    </message>
    <message>
      <source>Flip &amp;Horizontally</source>
      <translation>Inverter na &amp;horizontal</translation>
    </message>
    <message>
      <source>Flip &amp;Vertically</source>
      <translation>Inverter na &amp;vertical</translation>
    </message>
    <message numerus="yes">
      <source>Flip or rotate %n tile(s)</source>
      <translation>
        <numerusform>Espelhar ou girar %n célula</numerusform>
        <numerusform>Espelhar ou girar %n células</numerusform>
      </translation>
    </message>
    <message>
      <source>Floor</source>
      <translation>Piso</translation>
    </message>
    <message>
      <source>Floor %1</source>
      <translation>Andar %1</translation>
    </message>
    <message>
      <source>Floor at the bottom</source>
      <translation>Piso no fundo</translation>
    </message>
    <message>
      <source>Floor at the top</source>
      <translation>Piso no topo</translation>
    </message>
    <message>
      <source>Floor shows it</source>
      <translation>Visível no piso</translation>
    </message>
    <message>
      <source>Floor terrain</source>
      <translation>Terreno dos pisos</translation>
    </message>
    <message>
      <source>Floor texture</source>
      <translation>Textura do piso</translation>
    </message>
    <message>
      <source>Floor textures</source>
      <translation>Texturas de piso</translation>
    </message>
    <message>
      <source>Floors</source>
      <translation>Pisos</translation>
    </message>
    <message>
      <source>Fly back</source>
      <translation>Voar para trás</translation>
    </message>
    <message>
      <source>Fly down</source>
      <translation>Voar para baixo</translation>
    </message>
    <message>
      <source>Fly forward</source>
      <translation>Voar para a frente</translation>
    </message>
    <message>
      <source>Fly left</source>
      <translation>Voar para a esquerda</translation>
    </message>
    <message>
      <source>Fly right</source>
      <translation>Voar para a direita</translation>
    </message>
    <message>
      <source>Fly to the selection</source>
      <translation>Voar até a seleção</translation>
    </message>
    <message>
      <source>Fly up</source>
      <translation>Voar para cima</translation>
    </message>
    <message>
      <source>Foc&amp;us on Selection</source>
      <translation>&amp;Focar na seleção</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Pasta</translation>
    </message>
    <message>
      <source>Folder:</source>
      <translation>Pasta:</translation>
    </message>
    <message>
      <source>Follow &amp;Teleport</source>
      <translation>Seguir &amp;teletransporte</translation>
    </message>
    <message>
      <source>Fonts</source>
      <translation>Fontes</translation>
    </message>
    <message>
      <source>Fonts and tiles</source>
      <translation>Fontes e blocos</translation>
    </message>
    <message>
      <source>Food</source>
      <translation>Comida</translation>
    </message>
    <message>
      <source>Food and drink</source>
      <translation>Comida e bebida</translation>
    </message>
    <message>
      <source>Food: chance</source>
      <translation>Comida: chance</translation>
    </message>
    <message>
      <source>For killing it</source>
      <translation>Por matá-la</translation>
    </message>
    <message>
      <source>Fought in the castle</source>
      <translation>Lutou no castelo</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>Quadro</translation>
    </message>
    <message numerus="yes">
      <source>Frame %1 of %2 is used %n time(s), but the last is frame %3.</source>
      <translation>
        <numerusform>O quadro %1 de %2 é usado %n vez, mas o último é o quadro %3.</numerusform>
        <numerusform>O quadro %1 de %2 é usado %n vezes, mas o último é o quadro %3.</numerusform>
      </translation>
    </message>
    <message>
      <source>Frame of the view</source>
      <translation>Moldura da vista</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>Quadros</translation>
    </message>
    <message>
      <source>Free the slot</source>
      <translation>Liberar o slot</translation>
    </message>
    <message>
      <source>Friend of Blog</source>
      <translation>Amigo de Blog</translation>
    </message>
    <message>
      <source>Friend of Janar</source>
      <translation>Amigo de Janar</translation>
    </message>
    <message>
      <source>Friend of the lizardmen</source>
      <translation>Amigo dos homens-lagarto</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>From 0, ruined, to 63, perfect</source>
      <translation>De 0, arruinado, a 63, perfeito</translation>
    </message>
    <message>
      <source>From 0, starving, to 255, full</source>
      <translation>De 0, faminto, a 255, saciado</translation>
    </message>
    <message>
      <source>From the 3D view</source>
      <translation>Na vista 3D</translation>
    </message>
    <message>
      <source>From the ceiling</source>
      <translation>Cai do teto</translation>
    </message>
    <message>
      <source>From west to east, two hexadecimal digits to a tile, and dots for a tile never seen</source>
      <translation>De oeste a leste, dois dígitos hexadecimais por célula, e pontos para uma célula nunca vista</translation>
    </message>
    <message>
      <source>Full charge</source>
      <translation>Carga máxima</translation>
    </message>
    <message>
      <source>Furniture and fixtures</source>
      <translation>Móveis e peças fixas</translation>
    </message>
    <message>
      <source>G&amp;rid</source>
      <translation>&amp;Grade</translation>
    </message>
    <message>
      <source>Game data</source>
      <translation>Dados do jogo</translation>
    </message>
    <message>
      <source>Game data of %1[*]</source>
      <translation>Dados do jogo de %1[*]</translation>
    </message>
    <message>
      <source>Garamon is buried</source>
      <translation>Garamon sepultado</translation>
    </message>
    <message>
      <source>Gear %1</source>
      <translation>Equipamento %1</translation>
    </message>
    <message>
      <source>Gear %1: drops</source>
      <translation>Equipamento %1: cai</translation>
    </message>
    <message>
      <source>Gem</source>
      <translation>Gema</translation>
    </message>
    <message>
      <source>Gems treated</source>
      <translation>Gemas tratadas</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Geral</translation>
    </message>
    <message>
      <source>General Fettgesicht</source>
      <translation>General Fettgesicht</translation>
    </message>
    <message>
      <source>Gift</source>
      <translation>Presente</translation>
    </message>
    <message>
      <source>Giftmacher alerted</source>
      <translation>Giftmacher alertado</translation>
    </message>
    <message>
      <source>Giftmacher dies</source>
      <translation>Giftmacher morre</translation>
    </message>
    <message>
      <source>Give it the room's floor code</source>
      <translation>Dar-lhe o código de piso da sala</translation>
    </message>
    <message>
      <source>Give it to the selected %1</source>
      <translation>Atribuir à criatura selecionada (%1)</translation>
    </message>
    <message>
      <source>Give it to the selected %1, in place of its own</source>
      <translation>Atribuir à criatura selecionada (%1), no lugar da atual</translation>
    </message>
    <message>
      <source>Give it to the selected critter (there is none)</source>
      <translation>Atribuir à criatura selecionada (não há nenhuma)</translation>
    </message>
    <message>
      <source>Give the full path of a folder. It need not exist yet.</source>
      <translation>Informe o caminho completo de uma pasta. Ela não precisa existir ainda.</translation>
    </message>
    <message>
      <source>Give the player: %1</source>
      <translation>Dar ao jogador: %1</translation>
    </message>
    <message>
      <source>Give up your unsaved edits?</source>
      <translation>Descartar suas edições não salvas?</translation>
    </message>
    <message>
      <source>Gives an object to the talker</source>
      <translation>Dá um objeto ao interlocutor</translation>
    </message>
    <message>
      <source>Globals</source>
      <translation>Globais</translation>
    </message>
    <message>
      <source>Gloves</source>
      <translation>Luvas</translation>
    </message>
    <message>
      <source>Go On</source>
      <translation>Prosseguir</translation>
    </message>
    <message>
      <source>Go back to the globals and quest flags of the project</source>
      <translation>Voltar às globais e flags de missão do projeto</translation>
    </message>
    <message>
      <source>Go to x,y</source>
      <translation>Ir para x,y</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <source>Goal word</source>
      <translation>Palavra de objetivo</translation>
    </message>
    <message>
      <source>Graph</source>
      <translation>Grafo</translation>
    </message>
    <message>
      <source>Graphics chunks</source>
      <translation>Chunks gráficos</translation>
    </message>
    <message>
      <source>Greed</source>
      <translation>Ganância</translation>
    </message>
    <message>
      <source>Greeting</source>
      <translation>Saudação</translation>
    </message>
    <message>
      <source>Gretel Grosse</source>
      <translation>Gretel Grosse</translation>
    </message>
    <message>
      <source>Gretel alerted</source>
      <translation>Gretel alertada</translation>
    </message>
    <message>
      <source>Gretel dies</source>
      <translation>Gretel morre</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Chão</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <source>Half the depth</source>
      <translation>Meia profundidade</translation>
    </message>
    <message>
      <source>Half the width</source>
      <translation>Meia largura</translation>
    </message>
    <message>
      <source>Hallucination</source>
      <translation>Alucinação</translation>
    </message>
    <message>
      <source>Hands an item to the player: 0 none, 1 given, 2 dropped, 3 failed</source>
      <translation>Entrega um item ao jogador: 0 nenhum, 1 entregue, 2 largado, 3 falhou</translation>
    </message>
    <message>
      <source>Hands an object over: 0 none, 1 given, 2 dropped, 3 failed</source>
      <translation>Entrega um objeto: 0 nenhum, 1 entregue, 2 largado, 3 falhou</translation>
    </message>
    <message>
      <source>Hands over an item that the critter carries, once.</source>
      <translation>Entrega, uma só vez, um item que a criatura carrega.</translation>
    </message>
    <message>
      <source>Hans Grosse</source>
      <translation>Hans Grosse</translation>
    </message>
    <message>
      <source>Hans alerted</source>
      <translation>Hans alertado</translation>
    </message>
    <message>
      <source>Hans dies</source>
      <translation>Hans morre</translation>
    </message>
    <message>
      <source>Hard to pick</source>
      <translation>Difícil de arrombar</translation>
    </message>
    <message>
      <source>Has Blog's gem</source>
      <translation>Tem a gema de Blog</translation>
    </message>
    <message>
      <source>Has Bronus's book for Morlock</source>
      <translation>Tem o livro de Bronus para Morlock</translation>
    </message>
    <message>
      <source>Has Mors Gotha's spellbook</source>
      <translation>Tem o grimório de Mors Gotha</translation>
    </message>
    <message>
      <source>Has a sound</source>
      <translation>Tem som</translation>
    </message>
    <message>
      <source>Has hatched</source>
      <translation>Já eclodiu</translation>
    </message>
    <message>
      <source>Has the Trilkhai's quest</source>
      <translation>Tem a missão dos Trilkhai</translation>
    </message>
    <message>
      <source>Has the djinn bottle</source>
      <translation>Tem a garrafa do djinn</translation>
    </message>
    <message>
      <source>Head</source>
      <translation>Cabeça</translation>
    </message>
    <message>
      <source>Head armour</source>
      <translation>Armadura: cabeça</translation>
    </message>
    <message>
      <source>Heading</source>
      <translation>Orientação</translation>
    </message>
    <message>
      <source>Heard Lobar on the virtues</source>
      <translation>Ouviu Lobar sobre as virtudes</translation>
    </message>
    <message>
      <source>Heard of Altara from Bishop</source>
      <translation>Soube de Altara por Bishop</translation>
    </message>
    <message>
      <source>Heard of Javra</source>
      <translation>Ouviu falar de Javra</translation>
    </message>
    <message>
      <source>Heard of the Listener</source>
      <translation>Ouviu falar do Listener</translation>
    </message>
    <message>
      <source>Heard of the gem from Bishop</source>
      <translation>Soube da gema por Bishop</translation>
    </message>
    <message>
      <source>Heard the wisps on the Trilkhai</source>
      <translation>Ouviu os fogos-fátuos sobre os Trilkhai</translation>
    </message>
    <message>
      <source>Hearing</source>
      <translation>Audição</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <source>Heights</source>
      <translation>Alturas</translation>
    </message>
    <message>
      <source>Helping the Data Integrator</source>
      <translation>Ajudando o Data Integrator</translation>
    </message>
    <message>
      <source>Helping the Talorids</source>
      <translation>Ajudando os Talorids</translation>
    </message>
    <message>
      <source>Hide</source>
      <translation>Ocultar</translation>
    </message>
    <message>
      <source>Hide Level</source>
      <translation>Ocultar nível</translation>
    </message>
    <message>
      <source>Hide on the automap</source>
      <translation>Ocultar no automapa</translation>
    </message>
    <message>
      <source>Hide what stands above this height. 4 takes off the roofs of the ground floor</source>
      <translation>Oculta o que está acima desta altura. 4 tira os telhados do térreo</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Histórico</translation>
    </message>
    <message>
      <source>Hit points</source>
      <translation>Pontos de vida</translation>
    </message>
    <message>
      <source>Hitler</source>
      <translation>Hitler</translation>
    </message>
    <message>
      <source>Hitler alerted</source>
      <translation>Hitler alertado</translation>
    </message>
    <message>
      <source>Hitler dies</source>
      <translation>Hitler morre</translation>
    </message>
    <message>
      <source>Hitler's armour breaks</source>
      <translation>armadura de Hitler se quebra</translation>
    </message>
    <message>
      <source>Holds</source>
      <translation>Contém</translation>
    </message>
    <message>
      <source>Home</source>
      <translation>Casa</translation>
    </message>
    <message>
      <source>Hour</source>
      <translation>Hora</translation>
    </message>
    <message>
      <source>How bright each is, and how long it burns. The last eight rows are wands.</source>
      <translation>O brilho de cada uma e por quanto tempo queima. As últimas oito linhas são varinhas.</translation>
    </message>
    <message>
      <source>How fast a blow builds up</source>
      <translation>A rapidez com que um golpe ganha força</translation>
    </message>
    <message>
      <source>How hard it is to notice. At 0 there is no test.</source>
      <translation>A dificuldade de ser notado. Com 0, não há teste.</translation>
    </message>
    <message>
      <source>How many places share this chunk</source>
      <translation>Quantos lugares compartilham este chunk</translation>
    </message>
    <message>
      <source>How many times in 63 it makes nothing</source>
      <translation>Quantas vezes em 63 ela não cria nada</translation>
    </message>
    <message>
      <source>How many variables in a row are joined before the test</source>
      <translation>Quantas variáveis seguidas são combinadas antes do teste</translation>
    </message>
    <message>
      <source>How much each holds, and of what.</source>
      <translation>Quanto cabe em cada um, e de quê.</translation>
    </message>
    <message>
      <source>How much it drops</source>
      <translation>Quanto deixa cair</translation>
    </message>
    <message>
      <source>How well each feeds. A negative value is the strength of a drink.</source>
      <translation>O quanto cada uma alimenta. Um valor negativo é a força de uma bebida.</translation>
    </message>
    <message>
      <source>How well it opens doors</source>
      <translation>Sua habilidade de abrir portas</translation>
    </message>
    <message>
      <source>How well it resists being removed from a full level</source>
      <translation>O quanto resiste a ser removido de um nível cheio</translation>
    </message>
    <message>
      <source>Hunger</source>
      <translation>Fome</translation>
    </message>
    <message>
      <source>Hurts</source>
      <translation>Fere</translation>
    </message>
    <message>
      <source>Ice</source>
      <translation>Gelo</translation>
    </message>
    <message>
      <source>Ice Caverns</source>
      <translation>Ice Caverns</translation>
    </message>
    <message>
      <source>Ice Caverns' line is cut</source>
      <translation>A linha das Ice Caverns foi cortada</translation>
    </message>
    <message>
      <source>Identity</source>
      <translation>Identidade</translation>
    </message>
    <message>
      <source>If it is new</source>
      <translation>Se for nova</translation>
    </message>
    <message>
      <source>If you have played and saved since opening it, its levels would go back to the older ones that you edited. What is there now is kept as a backup.</source>
      <translation>Se você jogou e salvou depois de abri-lo, os níveis voltarão a ser os mais antigos, que você editou. O que está lá agora é mantido como backup.</translation>
    </message>
    <message>
      <source>Import %1</source>
      <translation>Importar %1</translation>
    </message>
    <message>
      <source>Import a file in its place. You can also drop one here</source>
      <translation>Importar um arquivo em seu lugar. Você também pode soltar um aqui</translation>
    </message>
    <message>
      <source>Import a level</source>
      <translation>Importar um nível</translation>
    </message>
    <message>
      <source>Import from %1</source>
      <translation>Importar de %1</translation>
    </message>
    <message>
      <source>Import from the level file of a game or a save</source>
      <translation>Importar do arquivo de níveis de um jogo ou jogo salvo</translation>
    </message>
    <message>
      <source>Import text</source>
      <translation>Importar texto</translation>
    </message>
    <message>
      <source>Imported as %1. The game gets it when you save.</source>
      <translation>Importado como %1. O jogo o recebe quando você salvar.</translation>
    </message>
    <message>
      <source>Import…</source>
      <translation>Importar…</translation>
    </message>
    <message>
      <source>In a menu with conditions, no two answers may have the same words.</source>
      <translation>Em um menu com condições, duas respostas não podem ter as mesmas palavras.</translation>
    </message>
    <message>
      <source>In all strings that are listed</source>
      <translation>Em todos os textos listados</translation>
    </message>
    <message>
      <source>In ambush</source>
      <translation>De emboscada</translation>
    </message>
    <message>
      <source>In barter</source>
      <translation>Nas trocas</translation>
    </message>
    <message>
      <source>In chunks</source>
      <translation>Em chunks</translation>
    </message>
    <message>
      <source>In front of it</source>
      <translation>À frente dela</translation>
    </message>
    <message>
      <source>In lifts. A storey has five.</source>
      <translation>Em unidades de elevação. Um andar tem cinco.</translation>
    </message>
    <message>
      <source>In pixels of the game's map screen, from the lower left</source>
      <translation>Em pixels da tela de mapa do jogo, a partir do canto inferior esquerdo</translation>
    </message>
    <message>
      <source>In plain tones, without the game's instruments.</source>
      <translation>Em tons simples, sem os instrumentos do jogo.</translation>
    </message>
    <message>
      <source>In steps of a quarter tile. The player can walk on 0 to 13.</source>
      <translation>Em passos de um quarto de célula. O jogador pode andar de 0 a 13.</translation>
    </message>
    <message>
      <source>In steps of twenty minutes</source>
      <translation>Em passos de vinte minutos</translation>
    </message>
    <message>
      <source>In tenths of a stone</source>
      <translation>Em décimos de pedra</translation>
    </message>
    <message>
      <source>In tenths of a stone.</source>
      <translation>Em décimos de stone.</translation>
    </message>
    <message>
      <source>In tenths of a stone. With the game's COMOBJ.DAT it follows the inventory.</source>
      <translation>Em décimos de stone. Com o COMOBJ.DAT do jogo, acompanha o inventário.</translation>
    </message>
    <message>
      <source>In the chosen string, and go on to the next</source>
      <translation>No texto escolhido, passando depois ao próximo</translation>
    </message>
    <message>
      <source>In the game's colours</source>
      <translation>Nas cores do jogo</translation>
    </message>
    <message>
      <source>In this game a trap can test only the variables up to 63.</source>
      <translation>Neste jogo, uma armadilha só pode testar as variáveis até 63.</translation>
    </message>
    <message>
      <source>In this game an object is the “thing” of its tile, and a door its “wall”.</source>
      <translation>Neste jogo, um objeto é o “thing” de sua célula, e uma porta, o “wall”.</translation>
    </message>
    <message>
      <source>In this level</source>
      <translation>Neste nível</translation>
    </message>
    <message>
      <source>In tiles from north to south.</source>
      <translation>Em células, de norte a sul.</translation>
    </message>
    <message>
      <source>In tiles from west to east.</source>
      <translation>Em células, de oeste a leste.</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>Dentro de</translation>
    </message>
    <message>
      <source>Inside another object</source>
      <translation>Dentro de outro objeto</translation>
    </message>
    <message>
      <source>Inspector</source>
      <translation>Inspetor</translation>
    </message>
    <message>
      <source>Install DOSBox, DOSBox Staging or DOSBox-X; on Debian the package is “dosbox”. If you have one already, choose Open and point it out.</source>
      <translation>Instale o DOSBox, o DOSBox Staging ou o DOSBox-X; no Debian, o pacote é “dosbox”. Se você já tem um deles, escolha Abrir e indique onde está.</translation>
    </message>
    <message>
      <source>Install Exult; on Debian the package is “exult”. If you have it already, choose Open and point it out.</source>
      <translation>Instale o Exult; no Debian, o pacote é “exult”. Se você já o tem, escolha Abrir e indique onde está.</translation>
    </message>
    <message>
      <source>Intelligence</source>
      <translation>Inteligência</translation>
    </message>
    <message>
      <source>Internal error: %1</source>
      <translation>Erro interno: %1</translation>
    </message>
    <message>
      <source>Into the selected container or empty place, or else into the backpack</source>
      <translation>No recipiente ou lugar vazio selecionado; senão, na mochila</translation>
    </message>
    <message>
      <source>Inventory</source>
      <translation>Inventário</translation>
    </message>
    <message>
      <source>Invisible</source>
      <translation>Invisível</translation>
    </message>
    <message>
      <source>Is in the area at %1</source>
      <translation>Está na área em %1</translation>
    </message>
    <message>
      <source>Is quantity</source>
      <translation>É quantidade</translation>
    </message>
    <message>
      <source>It also changes conversations or schedules, which may still mean %1.</source>
      <translation>Ele também altera conversas ou agendas, que ainda podem se referir a %1.</translation>
    </message>
    <message>
      <source>It also decides how the game reads the movable objects of this shape.</source>
      <translation>Também define como o jogo lê os objetos móveis desta forma.</translation>
    </message>
    <message>
      <source>It becomes rock without objects, and keeps its textures. Undo brings it back.</source>
      <translation>Ele vira rocha sem objetos e mantém suas texturas. Desfazer o traz de volta.</translation>
    </message>
    <message>
      <source>It blocks the way.</source>
      <translation>Bloqueia o caminho.</translation>
    </message>
    <message>
      <source>It can be looked at. To change it, the editor offers to unpack the game.</source>
      <translation>Pode ser visto. Para alterá-lo, o editor se oferece para extrair o jogo.</translation>
    </message>
    <message>
      <source>It cannot be exported.</source>
      <translation>Não é possível exportar.</translation>
    </message>
    <message>
      <source>It cannot be hit, and flies without falling.</source>
      <translation>Não pode ser atingido e voa sem cair.</translation>
    </message>
    <message>
      <source>It changes a part of a text, and that text is another now.</source>
      <translation>Altera parte de um texto, e esse texto agora é outro.</translation>
    </message>
    <message>
      <source>It comes from the other game, so only its shapes and heights fit.</source>
      <translation>Vem do outro jogo, então só as formas e as alturas servem.</translation>
    </message>
    <message>
      <source>It does nothing.</source>
      <translation>Ele não faz nada.</translation>
    </message>
    <message>
      <source>It ends before its header says it does.</source>
      <translation>Termina antes do que seu cabeçalho indica.</translation>
    </message>
    <message>
      <source>It ends the level.</source>
      <translation>Encerra o nível.</translation>
    </message>
    <message>
      <source>It gets %1, because %2 is in use for something else.</source>
      <translation>Passa a usar %1, porque %2 já serve para outra coisa.</translation>
    </message>
    <message>
      <source>It has %1 words of globals, and the game has room for %2.</source>
      <translation>Tem %1 palavras de globais, e o jogo tem espaço para %2.</translation>
    </message>
    <message>
      <source>It has 16 colours: those of the game's table that suits it best.</source>
      <translation>Tem 16 cores: as da tabela do jogo que melhor lhe serve.</translation>
    </message>
    <message>
      <source>It has ended. The next talk remembers this one.</source>
      <translation>Terminou. O próximo diálogo se lembra deste.</translation>
    </message>
    <message>
      <source>It has no DESC file, so the game does not list it.</source>
      <translation>Não tem o arquivo DESC, então o jogo não o lista.</translation>
    </message>
    <message>
      <source>It holds a spell or a picture in place of a text. Take that away first.</source>
      <translation>Ele contém um feitiço ou uma imagem no lugar de um texto. Retire isso primeiro.</translation>
    </message>
    <message>
      <source>It ignores noise, and wakes only on sight</source>
      <translation>Ignora ruídos e só desperta ao ver o jogador</translation>
    </message>
    <message>
      <source>It ignores the mood of its kind.</source>
      <translation>Ignora o humor de sua espécie.</translation>
    </message>
    <message>
      <source>It is deleted after its last frame.</source>
      <translation>É excluído após o último quadro.</translation>
    </message>
    <message>
      <source>It is drawn over whatever is on a lower storey.</source>
      <translation>É desenhada sobre o que houver em um andar inferior.</translation>
    </message>
    <message>
      <source>It is too large: it takes %1 bytes, and the game has room for %2.</source>
      <translation>É grande demais: ocupa %1 bytes, e o jogo tem espaço para %2.</translation>
    </message>
    <message>
      <source>It keeps %1, which is in use here too, because it only sets it or only tests it.</source>
      <translation>Mantém %1, também em uso aqui, porque apenas a define ou apenas a testa.</translation>
    </message>
    <message>
      <source>It keeps its table of 16 colours.</source>
      <translation>Mantém sua tabela de 16 cores.</translation>
    </message>
    <message>
      <source>It keeps the few colours of this critter. At another size its feet stay in place.</source>
      <translation>Mantém as poucas cores desta criatura. Em outro tamanho, os pés ficam no lugar.</translation>
    </message>
    <message>
      <source>It kills the player.</source>
      <translation>Ele mata o jogador.</translation>
    </message>
    <message>
      <source>It needs %1, which is in use for something else, and no other can take its place.</source>
      <translation>Precisa de %1, que já serve para outra coisa, e não há substituto.</translation>
    </message>
    <message>
      <source>It ran on a copy, so your files and edits are unchanged.</source>
      <translation>Ele rodou em uma cópia, então os seus arquivos e edições não mudaram.</translation>
    </message>
    <message>
      <source>It runs only if the test above it passes.</source>
      <translation>Só é executada se o teste acima passar.</translation>
    </message>
    <message>
      <source>It runs through its frames.</source>
      <translation>Percorre seus quadros.</translation>
    </message>
    <message>
      <source>It starts on “%1”.</source>
      <translation>Ele começa em “%1”.</translation>
    </message>
    <message>
      <source>It walks ahead, and follows patrol turns</source>
      <translation>Anda em frente e segue as curvas de patrulha</translation>
    </message>
    <message>
      <source>It was cancelled.</source>
      <translation>A operação foi cancelada.</translation>
    </message>
    <message>
      <source>It was copied from another game.</source>
      <translation>Foi copiado de outro jogo.</translation>
    </message>
    <message>
      <source>It was stopped after %1 lines, since it seems to go on for ever.</source>
      <translation>Foi interrompida após %1 linhas, pois parece continuar para sempre.</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Item</translation>
    </message>
    <message>
      <source>Item %1 is not something that can be placed.</source>
      <translation>O item %1 não é algo que se possa colocar.</translation>
    </message>
    <message>
      <source>Item names</source>
      <translation>Nomes de itens</translation>
    </message>
    <message>
      <source>Items</source>
      <translation>Itens</translation>
    </message>
    <message>
      <source>Items belong to a race.</source>
      <translation>Os itens pertencem a uma raça.</translation>
    </message>
    <message>
      <source>Items to add</source>
      <translation>Itens a adicionar</translation>
    </message>
    <message>
      <source>Its PLAYER.DAT cannot be read</source>
      <translation>Não é possível ler seu PLAYER.DAT</translation>
    </message>
    <message>
      <source>Its fate when it lands. In Underworld, 10 marks a talisman.</source>
      <translation>Seu destino ao cair. Em Underworld, 10 indica um talismã.</translation>
    </message>
    <message>
      <source>Its height above the ground. A storey has 5</source>
      <translation>Sua altura acima do chão. Um andar tem 5</translation>
    </message>
    <message>
      <source>Its last colours tint what lies beneath, instead of cycling.</source>
      <translation>Suas últimas cores tingem o que está embaixo, em vez de se alternarem.</translation>
    </message>
    <message>
      <source>Its meaning is not known.</source>
      <translation>Seu significado é desconhecido.</translation>
    </message>
    <message>
      <source>Its picture, and the words that lead in to the text</source>
      <translation>Sua imagem e as palavras que introduzem o texto</translation>
    </message>
    <message>
      <source>Its place is now: %1.</source>
      <translation>Sua posição agora é: %1.</translation>
    </message>
    <message>
      <source>Its quality</source>
      <translation>Sua qualidade</translation>
    </message>
    <message>
      <source>Its row in: %1</source>
      <translation>Sua linha em: %1</translation>
    </message>
    <message>
      <source>Its small copy, for the distance, is made too.</source>
      <translation>Sua cópia pequena, vista de longe, também é criada.</translation>
    </message>
    <message>
      <source>Its tiles, objects and textures give way to the copy. Undo brings them back.</source>
      <translation>Suas células, objetos e texturas dão lugar à cópia. Desfazer os traz de volta.</translation>
    </message>
    <message>
      <source>Its worth in barter</source>
      <translation>Seu valor nas trocas</translation>
    </message>
    <message>
      <source>JavaScript. Ctrl+Enter runs it, and Ctrl+Space completes a name.</source>
      <translation>JavaScript. Ctrl+Enter executa, e Ctrl+Space completa um nome.</translation>
    </message>
    <message>
      <source>Joined by</source>
      <translation>Combinadas por</translation>
    </message>
    <message>
      <source>Jospur's debt</source>
      <translation>Dívida de Jospur</translation>
    </message>
    <message>
      <source>Keep Selection as Stamp…</source>
      <translation>Guardar seleção como carimbo…</translation>
    </message>
    <message>
      <source>Keep What Came First</source>
      <translation>Manter o que veio antes</translation>
    </message>
    <message>
      <source>Keep codes such as @GS8. The game puts a name or a number in their place.</source>
      <translation>Mantenha códigos como @GS8. O jogo põe um nome ou um número no lugar deles.</translation>
    </message>
    <message>
      <source>Keep it in one list</source>
      <translation>Manter em uma só lista</translation>
    </message>
    <message>
      <source>Keep only the notes</source>
      <translation>Manter só as notas</translation>
    </message>
    <message>
      <source>Keep the dungeon in</source>
      <translation>Guardar a masmorra em</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Chave</translation>
    </message>
    <message>
      <source>Key %1</source>
      <translation>Chave %1</translation>
    </message>
    <message>
      <source>Key %1: %2</source>
      <translation>Chave %1: %2</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Teclas</translation>
    </message>
    <message>
      <source>Keys and Locks</source>
      <translation>Chaves e fechaduras</translation>
    </message>
    <message>
      <source>Keys and locks</source>
      <translation>Chaves e fechaduras</translation>
    </message>
    <message>
      <source>Keys and supplies</source>
      <translation>Chaves e suprimentos</translation>
    </message>
    <message>
      <source>Killorn Keep</source>
      <translation>Killorn Keep</translation>
    </message>
    <message>
      <source>Killorn Keep is falling</source>
      <translation>Killorn Keep está caindo</translation>
    </message>
    <message>
      <source>Killorn's banner is returned</source>
      <translation>O estandarte de Killorn foi devolvido</translation>
    </message>
    <message>
      <source>Kills</source>
      <translation>Abates</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Kinds of asset</source>
      <translation>Tipos de recurso</translation>
    </message>
    <message>
      <source>Knight of the Crux</source>
      <translation>Cavaleiro da Crux</translation>
    </message>
    <message>
      <source>Knows of the Eloemosynator</source>
      <translation>Sabe do Eloemosynator</translation>
    </message>
    <message>
      <source>Knows of the horn</source>
      <translation>Sabe da trompa</translation>
    </message>
    <message>
      <source>Knows of the sceptre</source>
      <translation>Sabe do cetro</translation>
    </message>
    <message>
      <source>Knows of the talismans</source>
      <translation>Sabe dos talismãs</translation>
    </message>
    <message>
      <source>Knows that Relk has the gem</source>
      <translation>Sabe que Relk tem a gema</translation>
    </message>
    <message>
      <source>Krilner is a slave</source>
      <translation>Krilner é escravo</translation>
    </message>
    <message>
      <source>Last attacker</source>
      <translation>Último atacante</translation>
    </message>
    <message>
      <source>Last corner</source>
      <translation>Último canto</translation>
    </message>
    <message>
      <source>Last entry</source>
      <translation>Última entrada</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Depois</translation>
    </message>
    <message>
      <source>Lay plain floor there</source>
      <translation>Pôr piso comum ali</translation>
    </message>
    <message>
      <source>Lays out the talker's goods</source>
      <translation>Expõe as mercadorias do interlocutor</translation>
    </message>
    <message>
      <source>Laziness</source>
      <translation>Preguiça</translation>
    </message>
    <message>
      <source>Leads</source>
      <translation>Passagem</translation>
    </message>
    <message>
      <source>Leads to</source>
      <translation>Leva a</translation>
    </message>
    <message>
      <source>Least charge</source>
      <translation>Carga mínima</translation>
    </message>
    <message>
      <source>Least speed</source>
      <translation>Velocidade mínima</translation>
    </message>
    <message>
      <source>Left hand</source>
      <translation>Mão esquerda</translation>
    </message>
    <message>
      <source>Left ring</source>
      <translation>Anel esquerdo</translation>
    </message>
    <message>
      <source>Left shoulder</source>
      <translation>Ombro esquerdo</translation>
    </message>
    <message>
      <source>Leg armour</source>
      <translation>Armadura: pernas</translation>
    </message>
    <message>
      <source>Legs</source>
      <translation>Pernas</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Comprimento</translation>
    </message>
    <message>
      <source>Let it patrol</source>
      <translation>Pôr em patrulha</translation>
    </message>
    <message>
      <source>Let the Later Mod Win</source>
      <translation>Preferir o mod posterior</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Nível</translation>
    </message>
    <message>
      <source>Level %1</source>
      <translation>Nível %1</translation>
    </message>
    <message>
      <source>Level %1 at %2: %3</source>
      <translation>Nível %1 em %2: %3</translation>
    </message>
    <message>
      <source>Level %1 has no open tile for the player to stand on.</source>
      <translation>O nível %1 não tem célula aberta onde o jogador possa ficar.</translation>
    </message>
    <message>
      <source>Level %1: %2</source>
      <translation>Nível %1: %2</translation>
    </message>
    <message>
      <source>Level files (*.ark *.ARK *.st *.ST);;All files (*)</source>
      <translation>Arquivos de níveis (*.ark *.ARK *.st *.ST);;Todos os arquivos (*)</translation>
    </message>
    <message>
      <source>Level files (*.ark *.ARK)</source>
      <translation>Arquivos de níveis (*.ark *.ARK)</translation>
    </message>
    <message>
      <source>Level files and disc images (*.ark *.ARK *.st *.ST *.iso *.ISO *.gog *.bin *.zip GAMEMAPS.* MAPTEMP.* u7map *.cfg);;All files (*)</source>
      <translation>Arquivos de níveis e imagens de disco (*.ark *.ARK *.st *.ST *.iso *.ISO *.gog *.bin *.zip GAMEMAPS.* MAPTEMP.* u7map *.cfg);;Todos os arquivos (*)</translation>
    </message>
    <message>
      <source>Level of the first moonstone</source>
      <translation>Nível da 1ª pedra lunar</translation>
    </message>
    <message>
      <source>Level of the moonstone</source>
      <translation>Nível da pedra lunar</translation>
    </message>
    <message>
      <source>Level of the second moonstone</source>
      <translation>Nível da 2ª pedra lunar</translation>
    </message>
    <message>
      <source>Level of the silver tree</source>
      <translation>Nível da árvore de prata</translation>
    </message>
    <message>
      <source>Levels</source>
      <translation>Níveis</translation>
    </message>
    <message>
      <source>Levels of this game cannot be added or removed here.</source>
      <translation>Os níveis deste jogo não podem ser adicionados nem removidos aqui.</translation>
    </message>
    <message>
      <source>Lies in ambush facing %1, and ignores noise.</source>
      <translation>Fica de emboscada voltado para o %1 e ignora ruídos.</translation>
    </message>
    <message>
      <source>Lift</source>
      <translation>Elevação</translation>
    </message>
    <message>
      <source>Lift it onto the floor</source>
      <translation>Subir até o piso</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Luz</translation>
    </message>
    <message>
      <source>Light Carried &amp;by the Viewer</source>
      <translation>&amp;Luz levada pelo observador</translation>
    </message>
    <message>
      <source>Light source</source>
      <translation>Fonte de luz</translation>
    </message>
    <message>
      <source>Lights</source>
      <translation>Luzes</translation>
    </message>
    <message>
      <source>Lights and wands</source>
      <translation>Luzes e varinhas</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Linha</translation>
    </message>
    <message>
      <source>Line %1 has another text for string %2.</source>
      <translation>A linha %1 tem outro conteúdo para o texto %2.</translation>
    </message>
    <message>
      <source>Line %1: %2</source>
      <translation>Linha %1: %2</translation>
    </message>
    <message>
      <source>Lines of power cut</source>
      <translation>Linhas de poder cortadas</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Vínculo</translation>
    </message>
    <message>
      <source>Links in the player's inventory loop or lead to nothing, which can hang the game.</source>
      <translation>Há vínculos no inventário do jogador que formam ciclos ou não levam a nada, o que pode travar o jogo.</translation>
    </message>
    <message>
      <source>List it once</source>
      <translation>Listar uma só vez</translation>
    </message>
    <message>
      <source>Lists what the player offers, and gives the count</source>
      <translation>Lista o que o jogador oferece e retorna a quantidade</translation>
    </message>
    <message>
      <source>Load the brush with it, and go to the map</source>
      <translation>Carregar no pincel e ir para o mapa</translation>
    </message>
    <message>
      <source>Lock</source>
      <translation>Fechadura</translation>
    </message>
    <message>
      <source>Lock it</source>
      <translation>Trancar</translation>
    </message>
    <message>
      <source>Locked</source>
      <translation>Trancada</translation>
    </message>
    <message>
      <source>Locked door and key</source>
      <translation>Porta trancada e chave</translation>
    </message>
    <message>
      <source>Loner</source>
      <translation>Solitária</translation>
    </message>
    <message>
      <source>Look from Here in 3D</source>
      <translation>Olhar daqui em 3D</translation>
    </message>
    <message>
      <source>Looking at it prints a description.</source>
      <translation>Olhar para ele exibe uma descrição.</translation>
    </message>
    <message>
      <source>Looking closely at a wall turns the rock behind it into a passage.</source>
      <translation>Olhar de perto uma parede transforma a rocha atrás dela em uma passagem.</translation>
    </message>
    <message>
      <source>Looks for</source>
      <translation>Procura</translation>
    </message>
    <message>
      <source>Loot %1</source>
      <translation>Espólio %1</translation>
    </message>
    <message>
      <source>Loot %1: chance</source>
      <translation>Espólio %1: chance</translation>
    </message>
    <message>
      <source>Lower %1</source>
      <translation>Baixar %1</translation>
    </message>
    <message>
      <source>Lower floor</source>
      <translation>Baixar piso</translation>
    </message>
    <message>
      <source>Lower height</source>
      <translation>Altura inferior</translation>
    </message>
    <message>
      <source>Lower it to height %1</source>
      <translation>Baixar para a altura %1</translation>
    </message>
    <message>
      <source>Lower stairs</source>
      <translation>Escada de baixo</translation>
    </message>
    <message>
      <source>Lower the floor</source>
      <translation>Baixar o piso</translation>
    </message>
    <message>
      <source>Lowest height</source>
      <translation>Altura mínima</translation>
    </message>
    <message>
      <source>MIDI music (*.mid *.midi *.MID)</source>
      <translation>Música MIDI (*.mid *.midi *.MID)</translation>
    </message>
    <message>
      <source>Machine</source>
      <translation>Máquina</translation>
    </message>
    <message numerus="yes">
      <source>Made %n new chunk(s).</source>
      <translation>
        <numerusform>%n novo chunk criado.</numerusform>
        <numerusform>%n novos chunks criados.</numerusform>
      </translation>
    </message>
    <message>
      <source>Magic wand</source>
      <translation>Varinha mágica</translation>
    </message>
    <message>
      <source>Main menu</source>
      <translation>Menu principal</translation>
    </message>
    <message>
      <source>Main toolbar</source>
      <translation>Barra de ferramentas principal</translation>
    </message>
    <message>
      <source>Main window</source>
      <translation>Janela principal</translation>
    </message>
    <message>
      <source>Make Chunk &amp;Unique</source>
      <translation>Tornar chun&amp;k único</translation>
    </message>
    <message>
      <source>Make a chunk unique</source>
      <translation>Tornar um chunk único</translation>
    </message>
    <message>
      <source>Make it active</source>
      <translation>Tornar ativo</translation>
    </message>
    <message>
      <source>Make it do nothing</source>
      <translation>Deixar sem efeito</translation>
    </message>
    <message>
      <source>Make it point at the trap</source>
      <translation>Fazer apontar para a armadilha</translation>
    </message>
    <message>
      <source>Make it solid</source>
      <translation>Tornar sólida</translation>
    </message>
    <message>
      <source>Make its trigger fire once</source>
      <translation>Fazer o gatilho disparar uma só vez</translation>
    </message>
    <message>
      <source>Make room</source>
      <translation>Abrir espaço</translation>
    </message>
    <message>
      <source>Make the selected rows here as they are there</source>
      <translation>Deixar as linhas selecionadas aqui como estão lá</translation>
    </message>
    <message>
      <source>Make the trap do nothing</source>
      <translation>Deixar a armadilha sem efeito</translation>
    </message>
    <message>
      <source>Makes an object for the talker to carry</source>
      <translation>Cria um objeto para o interlocutor carregar</translation>
    </message>
    <message>
      <source>Mana</source>
      <translation>Mana</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>Many places can share one chunk. Painting its ground either gives this place a copy of its own first, or changes them all.</source>
      <translation>Muitos lugares podem compartilhar um chunk. Pintar o chão dele dá antes uma cópia própria a este lugar ou altera todos eles.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Map %1</source>
      <translation>Mapa %1</translation>
    </message>
    <message>
      <source>Map %1 cannot be played: the game loads only the first %2.</source>
      <translation>O mapa %1 não pode ser jogado: o jogo carrega apenas os primeiros %2.</translation>
    </message>
    <message>
      <source>Map and 3D view</source>
      <translation>Mapa e vista 3D</translation>
    </message>
    <message>
      <source>Map by &amp;Height</source>
      <translation>Mapa por alt&amp;ura</translation>
    </message>
    <message>
      <source>Map by &amp;Texture</source>
      <translation>Mapa por te&amp;xtura</translation>
    </message>
    <message>
      <source>Map by Light and &amp;No-Magic</source>
      <translation>Mapa por luz e anti&amp;magia</translation>
    </message>
    <message>
      <source>Map by What Can Be R&amp;eached</source>
      <translation>Mapa por al&amp;cance</translation>
    </message>
    <message>
      <source>Map notes</source>
      <translation>Notas do mapa</translation>
    </message>
    <message>
      <source>Maps that the new game comes with are kept.</source>
      <translation>Os mapas que vêm com o novo jogo são mantidos.</translation>
    </message>
    <message>
      <source>Mark the slot as used</source>
      <translation>Marcar o slot como usado</translation>
    </message>
    <message>
      <source>Markers</source>
      <translation>Marcadores</translation>
    </message>
    <message>
      <source>Mass</source>
      <translation>Massa</translation>
    </message>
    <message>
      <source>Match case</source>
      <translation>Diferenciar maiúsculas</translation>
    </message>
    <message>
      <source>Maximum mana</source>
      <translation>Mana máxima</translation>
    </message>
    <message>
      <source>Maximum vitality</source>
      <translation>Vitalidade máxima</translation>
    </message>
    <message>
      <source>May speak to Ketchaval</source>
      <translation>Pode falar com Ketchaval</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Significado</translation>
    </message>
    <message>
      <source>Mend the mistake in the source first.</source>
      <translation>Corrija primeiro o erro no código-fonte.</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Mensagem</translation>
    </message>
    <message>
      <source>Messages</source>
      <translation>Mensagens</translation>
    </message>
    <message>
      <source>Met Dr. Owl</source>
      <translation>Conheceu o Dr. Owl</translation>
    </message>
    <message>
      <source>Met Mokpo</source>
      <translation>Conheceu Mokpo</translation>
    </message>
    <message>
      <source>Met a Talorid</source>
      <translation>Conheceu um Talorid</translation>
    </message>
    <message>
      <source>Minimap</source>
      <translation>Minimapa</translation>
    </message>
    <message>
      <source>Minute</source>
      <translation>Minuto</translation>
    </message>
    <message>
      <source>Misses in 63</source>
      <translation>Falhas em 63</translation>
    </message>
    <message>
      <source>Missile</source>
      <translation>Projétil</translation>
    </message>
    <message>
      <source>Missiles, and the weapons that launch them.</source>
      <translation>Projéteis e as armas que os disparam.</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>Modelos</translation>
    </message>
    <message>
      <source>Mood word</source>
      <translation>Palavra de humor</translation>
    </message>
    <message>
      <source>More than %1 objects lie on the tile, and the game draws only the first %1.</source>
      <translation>Há mais de %1 objetos na célula, e o jogo só desenha os %1 primeiros.</translation>
    </message>
    <message>
      <source>Mors Gotha is dead</source>
      <translation>Mors Gotha está morta</translation>
    </message>
    <message>
      <source>Motion</source>
      <translation>Movimento</translation>
    </message>
    <message>
      <source>Motion and swimming</source>
      <translation>Movimento e nado</translation>
    </message>
    <message>
      <source>Movable</source>
      <translation>Móvel</translation>
    </message>
    <message>
      <source>Movable objects and eggs can be looked at, but not edited.</source>
      <translation>Objetos móveis e ovos podem ser vistos, mas não editados.</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Movimento</translation>
    </message>
    <message>
      <source>Move %1</source>
      <translation>Mover %1</translation>
    </message>
    <message>
      <source>Move %1 in the inventory</source>
      <translation>Mover %1 no inventário</translation>
    </message>
    <message numerus="yes">
      <source>Move %n object(s)</source>
      <translation>
        <numerusform>Mover %n objeto</numerusform>
        <numerusform>Mover %n objetos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Move %n tile(s)</source>
      <translation>
        <numerusform>Mover %n célula</numerusform>
        <numerusform>Mover %n células</numerusform>
      </translation>
    </message>
    <message>
      <source>Move Down</source>
      <translation>Descer</translation>
    </message>
    <message>
      <source>Move Map &amp;Up</source>
      <translation>Mover mapa para c&amp;ima</translation>
    </message>
    <message>
      <source>Move Map Do&amp;wn</source>
      <translation>Mover mapa para &amp;baixo</translation>
    </message>
    <message>
      <source>Move Up</source>
      <translation>Subir</translation>
    </message>
    <message>
      <source>Move a map note</source>
      <translation>Mover uma nota do mapa</translation>
    </message>
    <message>
      <source>Move a tile %1</source>
      <translation>Mover uma célula para o %1</translation>
    </message>
    <message>
      <source>Move a timed event</source>
      <translation>Mover um evento agendado</translation>
    </message>
    <message>
      <source>Move it to a critter slot</source>
      <translation>Mover para um slot de criatura</translation>
    </message>
    <message>
      <source>Move the object to change where it lies.</source>
      <translation>Mova o objeto para mudar o lugar onde ele está.</translation>
    </message>
    <message>
      <source>Move the player</source>
      <translation>Mover o jogador</translation>
    </message>
    <message>
      <source>Move the pointer %1</source>
      <translation>Mover o ponteiro para o %1</translation>
    </message>
    <message>
      <source>Movement and ground</source>
      <translation>Locomoção e chão</translation>
    </message>
    <message>
      <source>Moves oddly</source>
      <translation>Movimento estranho</translation>
    </message>
    <message>
      <source>Moves the player once the conversation ends</source>
      <translation>Move o jogador quando a conversa termina</translation>
    </message>
    <message>
      <source>Moves the talker once the conversation ends</source>
      <translation>Move o interlocutor quando a conversa termina</translation>
    </message>
    <message>
      <source>Murgo is free</source>
      <translation>Murgo está livre</translation>
    </message>
    <message>
      <source>Music</source>
      <translation>Música</translation>
    </message>
    <message>
      <source>Must be worn</source>
      <translation>Deve estar vestido</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>Name or number of a shape</source>
      <translation>Nome ou número de uma forma</translation>
    </message>
    <message>
      <source>Name:</source>
      <translation>Nome:</translation>
    </message>
    <message>
      <source>Names an object, and gives its value</source>
      <translation>Nomeia um objeto e retorna seu valor</translation>
    </message>
    <message>
      <source>Names and words</source>
      <translation>Nomes e palavras</translation>
    </message>
    <message>
      <source>Ne&amp;w Conversation…</source>
      <translation>&amp;Nova conversa…</translation>
    </message>
    <message>
      <source>Neither %1 nor a DATA folder in it holds that game's PALS.DAT and textures.</source>
      <translation>Nem %1 nem uma pasta DATA dentro dela contém o PALS.DAT e as texturas desse jogo.</translation>
    </message>
    <message>
      <source>Never stacks</source>
      <translation>Nunca empilha</translation>
    </message>
    <message>
      <source>New Conversation</source>
      <translation>Nova conversa</translation>
    </message>
    <message>
      <source>New conversation</source>
      <translation>Nova conversa</translation>
    </message>
    <message>
      <source>New dungeon</source>
      <translation>Nova masmorra</translation>
    </message>
    <message>
      <source>New dungeon…</source>
      <translation>Nova masmorra…</translation>
    </message>
    <message>
      <source>New height</source>
      <translation>Nova altura</translation>
    </message>
    <message>
      <source>New map</source>
      <translation>Novo mapa</translation>
    </message>
    <message>
      <source>New texture</source>
      <translation>Nova textura</translation>
    </message>
    <message>
      <source>New value</source>
      <translation>Novo valor</translation>
    </message>
    <message>
      <source>New-game levels</source>
      <translation>Níveis de novo jogo</translation>
    </message>
    <message>
      <source>New…</source>
      <translation>Nova…</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Próximo</translation>
    </message>
    <message>
      <source>No Key</source>
      <translation>Sem tecla</translation>
    </message>
    <message>
      <source>No Light</source>
      <translation>Sem luz</translation>
    </message>
    <message>
      <source>No critter has this conversation. Select one, and choose it under Conversation in the inspector.</source>
      <translation>Nenhuma criatura tem esta conversa. Selecione uma e escolha a conversa no campo Conversa do inspetor.</translation>
    </message>
    <message>
      <source>No entry is free for “%1”.</source>
      <translation>Não há entrada livre para “%1”.</translation>
    </message>
    <message>
      <source>No exit can be reached from the start.</source>
      <translation>Nenhuma saída pode ser alcançada a partir do início.</translation>
    </message>
    <message>
      <source>No key fits</source>
      <translation>Nenhuma chave serve</translation>
    </message>
    <message>
      <source>No key number is free, so the copy shares key %1 with other locks.</source>
      <translation>Nenhum número de chave está livre, então a cópia divide a chave %1 com outras fechaduras.</translation>
    </message>
    <message>
      <source>No level can be imported from there.</source>
      <translation>Nenhum nível pode ser importado de lá.</translation>
    </message>
    <message>
      <source>No magic</source>
      <translation>Sem magia</translation>
    </message>
    <message>
      <source>No object is near the middle of the map. Choose one in the object palette, and click the map.</source>
      <translation>Não há objetos perto do centro do mapa. Escolha um na paleta de objetos e clique no mapa.</translation>
    </message>
    <message>
      <source>No other place shares it.</source>
      <translation>Nenhum outro lugar o compartilha.</translation>
    </message>
    <message>
      <source>No problems</source>
      <translation>Sem problemas</translation>
    </message>
    <message>
      <source>No problems. Whatever would break the game shows here as you edit.</source>
      <translation>Sem problemas. O que puder quebrar o jogo aparece aqui enquanto você edita.</translation>
    </message>
    <message>
      <source>No room</source>
      <translation>Sem espaço</translation>
    </message>
    <message>
      <source>No run of the editor has ended with unsaved edits.</source>
      <translation>Nenhuma sessão do editor terminou com edições não salvas.</translation>
    </message>
    <message>
      <source>No shape has that name.</source>
      <translation>Nenhuma forma tem esse nome.</translation>
    </message>
    <message>
      <source>No string has these words. Try fewer.</source>
      <translation>Nenhum texto tem estas palavras. Tente com menos.</translation>
    </message>
    <message>
      <source>No trap uses a variable or a quest flag. The recipe “Combination of levers” makes some that do.</source>
      <translation>Nenhuma armadilha usa variável ou flag de missão. A receita “Combinação de alavancas” cria algumas que usam.</translation>
    </message>
    <message>
      <source>No variable is free, so the copy shares variable %1 with other traps.</source>
      <translation>Nenhuma variável está livre, então a cópia divide a variável %1 com outras armadilhas.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Nº</translation>
    </message>
    <message>
      <source>Nobody can walk through it.</source>
      <translation>Ninguém consegue atravessar.</translation>
    </message>
    <message>
      <source>Nobody is allowed to fire the %1.</source>
      <translation>Ninguém tem permissão para disparar “%1”.</translation>
    </message>
    <message>
      <source>Nobody talks yet. Select a critter on the map, and choose New.</source>
      <translation>Ninguém fala ainda. Selecione uma criatura no mapa e escolha Nova.</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Ruído</translation>
    </message>
    <message>
      <source>None of the game's art is with these levels. Open the game's folder, or choose File › Use the Game's Art in the main window.</source>
      <translation>A arte do jogo não está junto destes níveis. Abra a pasta do jogo ou escolha Arquivo › Usar a arte do jogo na janela principal.</translation>
    </message>
    <message>
      <source>None was found</source>
      <translation>Nenhum encontrado</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <source>Nothing differs from the base, so there is no mod to make.</source>
      <translation>Nada difere da base, então não há mod a criar.</translation>
    </message>
    <message>
      <source>Nothing differs.</source>
      <translation>Não há diferenças.</translation>
    </message>
    <message>
      <source>Nothing has changed.</source>
      <translation>Nada mudou.</translation>
    </message>
    <message>
      <source>Nothing here. Choose “All text” to see what the other blocks have.</source>
      <translation>Nada aqui. Escolha “Todo o texto” para ver o que há nos outros blocos.</translation>
    </message>
    <message>
      <source>Nothing matches.</source>
      <translation>Nada encontrado.</translation>
    </message>
    <message>
      <source>Nothing matches. Try fewer letters, or another group.</source>
      <translation>Nada encontrado. Tente menos letras ou outro grupo.</translation>
    </message>
    <message>
      <source>Nothing matches. Try fewer letters.</source>
      <translation>Nada encontrado. Tente menos letras.</translation>
    </message>
    <message>
      <source>Nothing matches. Try fewer words.</source>
      <translation>Nada encontrado. Tente menos palavras.</translation>
    </message>
    <message>
      <source>Nothing matches. Try part of a name, or of a file's name.</source>
      <translation>Nada encontrado. Tente parte de um nome ou do nome de um arquivo.</translation>
    </message>
    <message>
      <source>Nothing on any level shows it. The game's program may.</source>
      <translation>Nada o mostra em nenhum nível. Talvez o programa do jogo o mostre.</translation>
    </message>
    <message>
      <source>Nothing sets off the %1.</source>
      <translation>Nada aciona “%1”.</translation>
    </message>
    <message>
      <source>Nothing was exported.</source>
      <translation>Nada foi exportado.</translation>
    </message>
    <message>
      <source>Nothing was fixed.</source>
      <translation>Nada foi corrigido.</translation>
    </message>
    <message>
      <source>Nothing was imported.</source>
      <translation>Nada foi importado.</translation>
    </message>
    <message>
      <source>Nothing was replaced, because of the %1 on level %2 at %3. %4</source>
      <translation>Nada foi substituído, por causa de “%1” no nível %2 em %3. %4</translation>
    </message>
    <message>
      <source>Nothing was replaced. String %1: %2</source>
      <translation>Nada foi substituído. Texto %1: %2</translation>
    </message>
    <message>
      <source>Nothing yet</source>
      <translation>Nada ainda</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>Agora</translation>
    </message>
    <message>
      <source>Nudge %1</source>
      <translation>Deslocar %1</translation>
    </message>
    <message>
      <source>Number</source>
      <translation>Número</translation>
    </message>
    <message>
      <source>Nutrition</source>
      <translation>Nutrição</translation>
    </message>
    <message>
      <source>Object</source>
      <translation>Objeto</translation>
    </message>
    <message>
      <source>Object slots</source>
      <translation>Slots de objeto</translation>
    </message>
    <message>
      <source>Objects</source>
      <translation>Objetos</translation>
    </message>
    <message>
      <source>Objects fire it</source>
      <translation>Objetos disparam</translation>
    </message>
    <message>
      <source>Objects of this game cannot be linked.</source>
      <translation>Os objetos deste jogo não podem ser ligados.</translation>
    </message>
    <message>
      <source>Objects of this game cannot be put into others.</source>
      <translation>Os objetos deste jogo não podem ser postos dentro de outros.</translation>
    </message>
    <message>
      <source>Occludes</source>
      <translation>Encobre</translation>
    </message>
    <message>
      <source>Offers a list that ends in 0, and gives the position chosen</source>
      <translation>Oferece uma lista terminada em 0 e retorna a posição escolhida</translation>
    </message>
    <message>
      <source>Offers the flagged strings, and gives the one chosen</source>
      <translation>Oferece os textos marcados e retorna o escolhido</translation>
    </message>
    <message>
      <source>On</source>
      <translation>Ligado</translation>
    </message>
    <message>
      <source>On</source>
      <comment>before a level</comment>
      <translation>Em</translation>
    </message>
    <message>
      <source>On %1, %2 would have two objects of which the game heeds only one.</source>
      <translation>%1, %2: haveria dois objetos, dos quais o jogo só considera um.</translation>
    </message>
    <message>
      <source>On %1, the %2 follows the %3.</source>
      <translation>%1: %2 acompanha %3.</translation>
    </message>
    <message>
      <source>On %1, the %2 is made to keep the lock of the %3 as it is.</source>
      <translation>Em %1, %2 passa a manter a fechadura de %3 como está.</translation>
    </message>
    <message>
      <source>On %1, the %2 would change the lock of the %3.</source>
      <translation>Em %1, %2 mudaria a fechadura de %3.</translation>
    </message>
    <message>
      <source>On %1, the %2 would no longer work what it was made for.</source>
      <translation>%1: %2 deixaria de acionar aquilo para que foi feito.</translation>
    </message>
    <message>
      <source>On Map</source>
      <translation>No mapa</translation>
    </message>
    <message>
      <source>On average. A new critter starts with these.</source>
      <translation>Em média. Uma criatura nova começa com este valor.</translation>
    </message>
    <message>
      <source>On landing</source>
      <translation>Ao cair</translation>
    </message>
    <message>
      <source>On water: the direction of the current plus one. On ice: the grip, where 7 does not slide.</source>
      <translation>Na água: a direção da corrente mais um. No gelo: a aderência; com 7 não se desliza.</translation>
    </message>
    <message>
      <source>Once</source>
      <translation>Uma vez</translation>
    </message>
    <message>
      <source>One of five, from 0</source>
      <translation>Um de cinco, a partir de 0</translation>
    </message>
    <message>
      <source>Only Ultima Underworld II has the function %1.</source>
      <translation>Só Ultima Underworld II tem a função %1.</translation>
    </message>
    <message>
      <source>Only a savegame has a player. Open one with File &gt; Switch Savegame.</source>
      <translation>Só um jogo salvo tem jogador. Abra um com Arquivo &gt; Trocar jogo salvo.</translation>
    </message>
    <message>
      <source>Only a standing enemy can lie in ambush. This one gets no area, and may never wake.</source>
      <translation>Só um inimigo parado pode ficar de emboscada. Este fica sem área e talvez nunca desperte.</translation>
    </message>
    <message>
      <source>Only a trigger, a delete-object trap or an action trap can point at another object.</source>
      <translation>Só um gatilho, uma armadilha de excluir objeto ou uma armadilha de ação pode apontar para outro objeto.</translation>
    </message>
    <message>
      <source>Only at night</source>
      <translation>Só à noite</translation>
    </message>
    <message>
      <source>Only from</source>
      <translation>Só a partir de</translation>
    </message>
    <message>
      <source>Only once</source>
      <translation>Só uma vez</translation>
    </message>
    <message>
      <source>Only the last chunk can be removed.</source>
      <translation>Só o último chunk pode ser removido.</translation>
    </message>
    <message>
      <source>Only the last shape can be removed, and none of the first %1.</source>
      <translation>Só a última forma pode ser removida, e nenhuma das %1 primeiras.</translation>
    </message>
    <message>
      <source>Only the last string of a block can be removed, since the game knows the others by their numbers. Clear its text instead.</source>
      <translation>Só o último texto de um bloco pode ser removido, pois o jogo conhece os outros pelo número. Em vez disso, apague o conteúdo dele.</translation>
    </message>
    <message>
      <source>Only where unseen</source>
      <translation>Só fora de vista</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <source>Open &amp;File or Disc Image…</source>
      <translation>Abrir ar&amp;quivo ou imagem de disco…</translation>
    </message>
    <message>
      <source>Open &amp;Recent</source>
      <translation>Abrir &amp;recente</translation>
    </message>
    <message>
      <source>Open Con&amp;versation</source>
      <translation>Abrir con&amp;versa</translation>
    </message>
    <message>
      <source>Open Sa&amp;mple</source>
      <translation>Abrir e&amp;xemplo</translation>
    </message>
    <message>
      <source>Open a game's folder or a save folder</source>
      <translation>Abrir uma pasta de jogo ou de jogo salvo</translation>
    </message>
    <message>
      <source>Open a level file</source>
      <translation>Abrir um arquivo de níveis</translation>
    </message>
    <message>
      <source>Open a script</source>
      <translation>Abrir um script</translation>
    </message>
    <message>
      <source>Open the sample of a game: uw1, uw2, wolf3d or ultima7.</source>
      <translation>Abre o exemplo de um jogo: uw1, uw2, wolf3d ou ultima7.</translation>
    </message>
    <message>
      <source>Open the tile</source>
      <translation>Abrir a célula</translation>
    </message>
    <message>
      <source>Opened by</source>
      <translation>Abre com</translation>
    </message>
    <message>
      <source>Opens</source>
      <translation>Abre</translation>
    </message>
    <message>
      <source>Opens a door for the word that the player types.</source>
      <translation>Abre uma porta com a palavra que o jogador digita.</translation>
    </message>
    <message>
      <source>Opens with</source>
      <translation>Abre com</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <source>Operation</source>
      <translation>Operação</translation>
    </message>
    <message>
      <source>Options buttons</source>
      <translation>Botões de opções</translation>
    </message>
    <message>
      <source>Options panel</source>
      <translation>Painel de opções</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Outros</translation>
    </message>
    <message>
      <source>Other Fixes</source>
      <translation>Outras correções</translation>
    </message>
    <message>
      <source>Other archives</source>
      <translation>Outros pacotes</translation>
    </message>
    <message>
      <source>Other bytes</source>
      <translation>Outros bytes</translation>
    </message>
    <message>
      <source>Otherwise a new one counts a quantity.</source>
      <translation>Do contrário, um novo tem uma quantidade.</translation>
    </message>
    <message>
      <source>Otherwise forward speed is halved.</source>
      <translation>Senão, a velocidade para a frente cai pela metade.</translation>
    </message>
    <message>
      <source>Otherwise it passes if the skill reaches the difficulty.</source>
      <translation>Senão, passa se a perícia alcançar a dificuldade.</translation>
    </message>
    <message>
      <source>Otherwise one firing deletes the trap and all of its triggers.</source>
      <translation>Senão, um disparo exclui a armadilha e todos os seus gatilhos.</translation>
    </message>
    <message>
      <source>Otto Giftmacher</source>
      <translation>Otto Giftmacher</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>Saída</translation>
    </message>
    <message>
      <source>Outside the worlds</source>
      <translation>Fora dos mundos</translation>
    </message>
    <message>
      <source>Owner</source>
      <translation>Dono</translation>
    </message>
    <message>
      <source>PC speaker</source>
      <translation>Alto-falante do PC</translation>
    </message>
    <message>
      <source>PC speaker effect %1</source>
      <translation>efeito de alto-falante do PC %1</translation>
    </message>
    <message>
      <source>PNG pictures (*.png *.PNG)</source>
      <translation>Imagens PNG (*.png *.PNG)</translation>
    </message>
    <message>
      <source>PNG pictures (*.png)</source>
      <translation>Imagens PNG (*.png)</translation>
    </message>
    <message>
      <source>Pages of the manual</source>
      <translation>Páginas do manual</translation>
    </message>
    <message>
      <source>Paint as %1</source>
      <translation>Pintar como %1</translation>
    </message>
    <message>
      <source>Paint every place with the chunk</source>
      <translation>Pintar todos os lugares com o chunk</translation>
    </message>
    <message>
      <source>Paint this place only</source>
      <translation>Pintar só este lugar</translation>
    </message>
    <message>
      <source>Palette</source>
      <translation>Paleta</translation>
    </message>
    <message>
      <source>Palettes</source>
      <translation>Paletas</translation>
    </message>
    <message>
      <source>Panel: %1</source>
      <translation>Painel: %1</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>Painéis</translation>
    </message>
    <message>
      <source>Parameter bytes</source>
      <translation>Bytes de parâmetros</translation>
    </message>
    <message>
      <source>Parked value</source>
      <translation>Valor retido</translation>
    </message>
    <message>
      <source>Part of a ship or a cart.</source>
      <translation>Parte de um navio ou de uma carroça.</translation>
    </message>
    <message numerus="yes">
      <source>Part of the ground of chunk %1, which lies in %n place(s).</source>
      <translation>
        <numerusform>Parte do chão do chunk %1, que aparece em %n lugar.</numerusform>
        <numerusform>Parte do chão do chunk %1, que aparece em %n lugares.</numerusform>
      </translation>
    </message>
    <message>
      <source>Parts of buildings</source>
      <translation>Partes de construções</translation>
    </message>
    <message>
      <source>Passes %1 at difficulty %2</source>
      <translation>Passa em %1 com dificuldade %2</translation>
    </message>
    <message>
      <source>Passes if unequal</source>
      <translation>Passa se diferente</translation>
    </message>
    <message>
      <source>Passive</source>
      <translation>Passiva</translation>
    </message>
    <message>
      <source>Password</source>
      <translation>Senha</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Colar</translation>
    </message>
    <message>
      <source>Path</source>
      <translation>Caminho</translation>
    </message>
    <message>
      <source>Patience</source>
      <translation>Paciência</translation>
    </message>
    <message>
      <source>Patrols</source>
      <translation>Patrulha</translation>
    </message>
    <message>
      <source>Patrols to the %1.</source>
      <translation>Patrulha rumo ao %1.</translation>
    </message>
    <message>
      <source>Patterson has turned</source>
      <translation>Patterson mudou de lado</translation>
    </message>
    <message>
      <source>Pause</source>
      <translation>Pausar</translation>
    </message>
    <message>
      <source>Paused before line %1.</source>
      <translation>Em pausa antes da linha %1.</translation>
    </message>
    <message>
      <source>People and barter</source>
      <translation>Pessoas e trocas</translation>
    </message>
    <message>
      <source>Persistence</source>
      <translation>Persistência</translation>
    </message>
    <message>
      <source>Person</source>
      <translation>Pessoa</translation>
    </message>
    <message>
      <source>Phase</source>
      <translation>Fase</translation>
    </message>
    <message>
      <source>Pick</source>
      <translation>Escolher</translation>
    </message>
    <message>
      <source>Pick Up into the Brush</source>
      <translation>Capturar para o pincel</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Imagem</translation>
    </message>
    <message>
      <source>Pictures</source>
      <translation>Imagens</translation>
    </message>
    <message>
      <source>Pillar mask</source>
      <translation>Máscara de pilares</translation>
    </message>
    <message>
      <source>Pillared hall</source>
      <translation>Salão de pilares</translation>
    </message>
    <message>
      <source>Pits of Carnage</source>
      <translation>Pits of Carnage</translation>
    </message>
    <message>
      <source>Pla&amp;y</source>
      <translation>&amp;Jogar</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Lugar</translation>
    </message>
    <message>
      <source>Place %1</source>
      <translation>Colocar %1</translation>
    </message>
    <message>
      <source>Place object</source>
      <translation>Colocar objeto</translation>
    </message>
    <message>
      <source>Plants and debris</source>
      <translation>Plantas e entulho</translation>
    </message>
    <message>
      <source>Plate</source>
      <translation>Placa</translation>
    </message>
    <message>
      <source>Play</source>
      <translation>Tocar</translation>
    </message>
    <message>
      <source>Play begins on level %1, which does not exist, so the game stops with error A003.</source>
      <translation>A partida começa no nível %1, que não existe, então o jogo para com o erro A003.</translation>
    </message>
    <message>
      <source>Play from &amp;Here</source>
      <translation>Jogar da&amp;qui</translation>
    </message>
    <message>
      <source>Player</source>
      <translation>Jogador</translation>
    </message>
    <message>
      <source>Player and talker</source>
      <translation>Jogador e interlocutor</translation>
    </message>
    <message>
      <source>Player fires it</source>
      <translation>Jogador dispara</translation>
    </message>
    <message>
      <source>Player to %1</source>
      <translation>Jogador para %1</translation>
    </message>
    <message>
      <source>Player's ally</source>
      <translation>Aliada do jogador</translation>
    </message>
    <message>
      <source>Playing needs %1, and none was found.</source>
      <translation>Para jogar, é preciso o %1, que não foi encontrado.</translation>
    </message>
    <message>
      <source>Plot events</source>
      <translation>Eventos da trama</translation>
    </message>
    <message>
      <source>Point Out</source>
      <translation>Indicar</translation>
    </message>
    <message>
      <source>Point it out on the map</source>
      <translation>Indicar no mapa</translation>
    </message>
    <message>
      <source>Pointers</source>
      <translation>Ponteiros</translation>
    </message>
    <message>
      <source>Points at</source>
      <translation>Aponta para</translation>
    </message>
    <message>
      <source>Poison</source>
      <translation>Veneno</translation>
    </message>
    <message>
      <source>Poison is 15 at the strongest.</source>
      <translation>O veneno mais forte é 15.</translation>
    </message>
    <message>
      <source>Poisons</source>
      <translation>Envenena</translation>
    </message>
    <message>
      <source>Portable</source>
      <translation>Portátil</translation>
    </message>
    <message>
      <source>Portrait</source>
      <translation>Retrato</translation>
    </message>
    <message>
      <source>Portraits</source>
      <translation>Retratos</translation>
    </message>
    <message>
      <source>Portraits of kinds</source>
      <translation>Retratos das espécies</translation>
    </message>
    <message>
      <source>Portraits of the player</source>
      <translation>Retratos do jogador</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Posição</translation>
    </message>
    <message>
      <source>Power gem</source>
      <translation>Gema de poder</translation>
    </message>
    <message>
      <source>Powerful</source>
      <translation>Poderosa</translation>
    </message>
    <message>
      <source>Pr&amp;eferences…</source>
      <translation>&amp;Preferências…</translation>
    </message>
    <message>
      <source>Praecor Loth is dead</source>
      <translation>Praecor Loth está morto</translation>
    </message>
    <message>
      <source>Pre&amp;vious Panel</source>
      <translation>Painel &amp;anterior</translation>
    </message>
    <message>
      <source>Preferences</source>
      <translation>Preferências</translation>
    </message>
    <message>
      <source>Pressed now</source>
      <translation>Pressionado agora</translation>
    </message>
    <message>
      <source>Pressure plate</source>
      <translation>Placa de pressão</translation>
    </message>
    <message>
      <source>Prison Tower</source>
      <translation>Prison Tower</translation>
    </message>
    <message>
      <source>Prison Tower password</source>
      <translation>Senha da Prison Tower</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Problema</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Progresso</translation>
    </message>
    <message>
      <source>Progress of the schedules</source>
      <translation>Progresso das agendas</translation>
    </message>
    <message>
      <source>Protection</source>
      <translation>Proteção</translation>
    </message>
    <message>
      <source>Put %1 inside</source>
      <translation>Pôr %1 dentro</translation>
    </message>
    <message>
      <source>Put it back</source>
      <translation>Pôr de volta</translation>
    </message>
    <message>
      <source>Put it first</source>
      <translation>Pôr em primeiro</translation>
    </message>
    <message>
      <source>Put it in the backpack</source>
      <translation>Pôr na mochila</translation>
    </message>
    <message>
      <source>Put it on a tile</source>
      <translation>Colocar em uma célula</translation>
    </message>
    <message>
      <source>Put the text into the game. Saving and leaving the conversation do so too</source>
      <translation>Pôr o texto no jogo. Salvar e sair da conversa também fazem isso</translation>
    </message>
    <message>
      <source>Puts an object on a tile; 1 if done</source>
      <translation>Põe um objeto em uma célula; 1 se feito</translation>
    </message>
    <message>
      <source>Puts the goods away</source>
      <translation>Guarda as mercadorias</translation>
    </message>
    <message>
      <source>Quality</source>
      <translation>Qualidade</translation>
    </message>
    <message>
      <source>Quality or count</source>
      <translation>Qualidade ou quantidade</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Quantidade</translation>
    </message>
    <message>
      <source>Quarter seconds</source>
      <translation>Quartos de segundo</translation>
    </message>
    <message>
      <source>Quest</source>
      <translation>Missão</translation>
    </message>
    <message>
      <source>Quest %1</source>
      <translation>Missão %1</translation>
    </message>
    <message>
      <source>Quest flag %1 is now %2</source>
      <translation>A flag de missão %1 agora é %2</translation>
    </message>
    <message>
      <source>Quest flags</source>
      <translation>Flags de missão</translation>
    </message>
    <message>
      <source>Quest items and tools</source>
      <translation>Itens de missão e ferramentas</translation>
    </message>
    <message>
      <source>Quests</source>
      <translation>Missões</translation>
    </message>
    <message>
      <source>R&amp;un Script</source>
      <translation>E&amp;xecutar script</translation>
    </message>
    <message>
      <source>Ra&amp;ise</source>
      <translation>Elev&amp;ar</translation>
    </message>
    <message>
      <source>Ra&amp;ise Floor</source>
      <translation>Elev&amp;ar piso</translation>
    </message>
    <message>
      <source>Ra&amp;ise Objects</source>
      <translation>Elev&amp;ar objetos</translation>
    </message>
    <message>
      <source>Race</source>
      <translation>Raça</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Raio</translation>
    </message>
    <message>
      <source>Raise %1</source>
      <translation>Elevar %1</translation>
    </message>
    <message>
      <source>Raise floor</source>
      <translation>Elevar piso</translation>
    </message>
    <message>
      <source>Raises clock 15</source>
      <translation>Avança o relógio 15</translation>
    </message>
    <message>
      <source>Ramp</source>
      <translation>Rampa</translation>
    </message>
    <message>
      <source>Random frame</source>
      <translation>Quadro aleatório</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>Alcance</translation>
    </message>
    <message>
      <source>Ranged weapons</source>
      <translation>Armas de longo alcance</translation>
    </message>
    <message>
      <source>Raw fields</source>
      <translation>Campos brutos</translation>
    </message>
    <message>
      <source>Re&amp;cipes</source>
      <translation>Re&amp;ceitas</translation>
    </message>
    <message>
      <source>Re&amp;move Map</source>
      <translation>Re&amp;mover mapa</translation>
    </message>
    <message>
      <source>Reached the Academy's level 5</source>
      <translation>Chegou ao nível 5 da Academy</translation>
    </message>
    <message>
      <source>Reacts to touch</source>
      <translation>Reage ao toque</translation>
    </message>
    <message>
      <source>Reads a quest flag</source>
      <translation>Lê uma flag de missão</translation>
    </message>
    <message>
      <source>Reads or writes an object's fields; -1 skips one</source>
      <translation>Lê ou grava os campos de um objeto; -1 pula um</translation>
    </message>
    <message>
      <source>Ready to fire %1</source>
      <translation>Pronto para disparar %1</translation>
    </message>
    <message>
      <source>Rebuild the list</source>
      <translation>Reconstruir a lista</translation>
    </message>
    <message>
      <source>Recent and installed</source>
      <translation>Recentes e instalados</translation>
    </message>
    <message>
      <source>Recent damage</source>
      <translation>Dano recente</translation>
    </message>
    <message>
      <source>Recipe</source>
      <translation>Receita</translation>
    </message>
    <message>
      <source>Recipes</source>
      <translation>Receitas</translation>
    </message>
    <message>
      <source>Reco&amp;ver Unsaved Edits…</source>
      <translation>Recuperar edições não sal&amp;vas…</translation>
    </message>
    <message>
      <source>Record in the pits</source>
      <translation>Histórico nas arenas</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Recuperar</translation>
    </message>
    <message>
      <source>Recover unsaved edits</source>
      <translation>Recuperar edições não salvas</translation>
    </message>
    <message>
      <source>Rectangle</source>
      <translation>Retângulo</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Referência</translation>
    </message>
    <message>
      <source>Relk is dead</source>
      <translation>Relk está morto</translation>
    </message>
    <message>
      <source>Reload</source>
      <translation>Recarregar</translation>
    </message>
    <message>
      <source>Remains</source>
      <translation>Restos</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message numerus="yes">
      <source>Remove %n row(s) from “%1”</source>
      <translation>
        <numerusform>Remover %n linha de “%1”</numerusform>
        <numerusform>Remover %n linhas de “%1”</numerusform>
      </translation>
    </message>
    <message>
      <source>Remove a map</source>
      <translation>Remover um mapa</translation>
    </message>
    <message>
      <source>Remove a map note</source>
      <translation>Remover uma nota do mapa</translation>
    </message>
    <message>
      <source>Remove from the inventory</source>
      <translation>Remover do inventário</translation>
    </message>
    <message>
      <source>Remove it</source>
      <translation>Remover</translation>
    </message>
    <message>
      <source>Remove the block</source>
      <translation>Remover o bloco</translation>
    </message>
    <message>
      <source>Remove the conversation of %1</source>
      <translation>Remover a conversa de %1</translation>
    </message>
    <message>
      <source>Remove the entry</source>
      <translation>Remover a entrada</translation>
    </message>
    <message>
      <source>Remove this conversation and what it remembers</source>
      <translation>Remover esta conversa e o que ela lembra</translation>
    </message>
    <message>
      <source>Remove this start</source>
      <translation>Remover este início</translation>
    </message>
    <message>
      <source>Removed “%1”. Undo brings it back.</source>
      <translation>Mapa “%1” removido. Desfazer o traz de volta.</translation>
    </message>
    <message>
      <source>Rename a map</source>
      <translation>Renomear um mapa</translation>
    </message>
    <message>
      <source>Rename…</source>
      <translation>Renomear…</translation>
    </message>
    <message>
      <source>Reorder the maps</source>
      <translation>Reordenar os mapas</translation>
    </message>
    <message>
      <source>Repeats</source>
      <translation>Repete</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Substituir</translation>
    </message>
    <message>
      <source>Replace %1</source>
      <translation>Substituir %1</translation>
    </message>
    <message>
      <source>Replace %1?</source>
      <translation>Substituir %1?</translation>
    </message>
    <message>
      <source>Replace All</source>
      <translation>Substituir tudo</translation>
    </message>
    <message>
      <source>Replace a texture</source>
      <translation>Substituir uma textura</translation>
    </message>
    <message>
      <source>Replace an Entry…</source>
      <translation>Substituir entrada…</translation>
    </message>
    <message>
      <source>Replace an entry</source>
      <translation>Substituir uma entrada</translation>
    </message>
    <message>
      <source>Replace in &amp;All Levels…</source>
      <translation>Substituir em &amp;todos os níveis…</translation>
    </message>
    <message>
      <source>Replace in This &amp;Level…</source>
      <translation>Substituir neste &amp;nível…</translation>
    </message>
    <message>
      <source>Replace in the &amp;Selection…</source>
      <translation>Substituir na &amp;seleção…</translation>
    </message>
    <message>
      <source>Replace in the search results</source>
      <translation>Substituir nos resultados da busca</translation>
    </message>
    <message>
      <source>Replace the game files in %1?</source>
      <translation>Substituir os arquivos do jogo em %1?</translation>
    </message>
    <message>
      <source>Replace what another program has written to %1?</source>
      <translation>Substituir o que outro programa gravou em %1?</translation>
    </message>
    <message>
      <source>Replace with</source>
      <translation>Substituir por</translation>
    </message>
    <message>
      <source>Replace “%1”</source>
      <translation>Substituir “%1”</translation>
    </message>
    <message>
      <source>Replace “%1” with “%2”</source>
      <translation>Substituir “%1” por “%2”</translation>
    </message>
    <message>
      <source>Replaced %1 by %2.</source>
      <translation>Textura %1 substituída por %2.</translation>
    </message>
    <message numerus="yes">
      <source>Replaced in %n string(s).</source>
      <translation>
        <numerusform>Substituído em %n texto.</numerusform>
        <numerusform>Substituído em %n textos.</numerusform>
      </translation>
    </message>
    <message>
      <source>Replaces the lock</source>
      <translation>Troca a fechadura</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>Redefinir</translation>
    </message>
    <message>
      <source>Reset All</source>
      <translation>Redefinir tudo</translation>
    </message>
    <message>
      <source>Resets itself</source>
      <translation>Rearma-se</translation>
    </message>
    <message>
      <source>Resists fire</source>
      <translation>Resiste a fogo</translation>
    </message>
    <message>
      <source>Resists magic</source>
      <translation>Resiste a magia</translation>
    </message>
    <message>
      <source>Resists missiles</source>
      <translation>Resiste a projéteis</translation>
    </message>
    <message>
      <source>Resists poison</source>
      <translation>Resiste a veneno</translation>
    </message>
    <message>
      <source>Restore</source>
      <translation>Restaurar</translation>
    </message>
    <message>
      <source>Restore the marker</source>
      <translation>Restaurar o marcador</translation>
    </message>
    <message>
      <source>Restoring puts the files back and opens them. What they hold now becomes a backup too.</source>
      <translation>Restaurar repõe os arquivos e os abre. O que eles contêm agora também vira um backup.</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Retry after</source>
      <translation>Repetir após</translation>
    </message>
    <message>
      <source>Reveal All Levels</source>
      <translation>Revelar todos os níveis</translation>
    </message>
    <message>
      <source>Reveal Level</source>
      <translation>Revelar nível</translation>
    </message>
    <message>
      <source>Reveal all levels on the automap</source>
      <translation>Revelar todos os níveis no automapa</translation>
    </message>
    <message>
      <source>Reveal on the automap</source>
      <translation>Revelar no automapa</translation>
    </message>
    <message>
      <source>Right hand</source>
      <translation>Mão direita</translation>
    </message>
    <message>
      <source>Right ring</source>
      <translation>Anel direito</translation>
    </message>
    <message>
      <source>Right shoulder</source>
      <translation>Ombro direito</translation>
    </message>
    <message>
      <source>Rise</source>
      <translation>Subida</translation>
    </message>
    <message>
      <source>Rising floor</source>
      <translation>Piso elevatório</translation>
    </message>
    <message>
      <source>Rising now</source>
      <translation>Subindo agora</translation>
    </message>
    <message>
      <source>Rock that opens</source>
      <translation>Rocha que se abre</translation>
    </message>
    <message>
      <source>Rodrick is dead</source>
      <translation>Rodrick está morto</translation>
    </message>
    <message>
      <source>Rolls dice</source>
      <translation>Rola dados</translation>
    </message>
    <message>
      <source>Room</source>
      <translation>Sala</translation>
    </message>
    <message>
      <source>Rotate Le&amp;ft</source>
      <translation>Girar à es&amp;querda</translation>
    </message>
    <message>
      <source>Rotate Ri&amp;ght</source>
      <translation>&amp;Girar à direita</translation>
    </message>
    <message>
      <source>Round room</source>
      <translation>Sala redonda</translation>
    </message>
    <message>
      <source>Row %1</source>
      <translation>Linha %1</translation>
    </message>
    <message>
      <source>Row %1 cannot be added to %2.</source>
      <translation>Não é possível adicionar a linha %1: %2 não a aceita.</translation>
    </message>
    <message>
      <source>Row %1 of the schedules has an event that the game does not know, so the rows after it never run.</source>
      <translation>A linha %1 das agendas tem um evento que o jogo não conhece, então as linhas seguintes nunca são executadas.</translation>
    </message>
    <message>
      <source>Row %1 of the schedules is due before the row above it, and has to wait for that.</source>
      <translation>A linha %1 das agendas deve ocorrer antes da linha acima, mas tem de esperar por ela.</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Executar</translation>
    </message>
    <message>
      <source>Run %1</source>
      <translation>Executar %1</translation>
    </message>
    <message>
      <source>Run one statement</source>
      <translation>Executar uma instrução</translation>
    </message>
    <message>
      <source>Run script</source>
      <translation>Executar script</translation>
    </message>
    <message>
      <source>Run the script as one undo step (Ctrl+Enter)</source>
      <translation>Executar o script como um só passo de desfazer (Ctrl+Enter)</translation>
    </message>
    <message>
      <source>Run up to the next breakpoint</source>
      <translation>Executar até o próximo ponto de parada</translation>
    </message>
    <message>
      <source>Rune bag</source>
      <translation>Bolsa de runas</translation>
    </message>
    <message>
      <source>Rune shelf</source>
      <translation>Prateleira de runas</translation>
    </message>
    <message>
      <source>Runes and magic</source>
      <translation>Runas e magia</translation>
    </message>
    <message>
      <source>Runes on the shelf</source>
      <translation>Runas na prateleira</translation>
    </message>
    <message>
      <source>Running. Step pauses it, and Stop ends it.</source>
      <translation>Em execução. “Passo” pausa, e “Parar” encerra.</translation>
    </message>
    <message>
      <source>S&amp;witch Savegame…</source>
      <translation>&amp;Trocar jogo salvo…</translation>
    </message>
    <message>
      <source>S&amp;witch Set or Mod…</source>
      <translation>&amp;Trocar conjunto ou mod…</translation>
    </message>
    <message>
      <source>SAVE0 is the game's scratch copy, which it empties at every start, so it opens read-only. Edit SAVE1 to SAVE4.</source>
      <translation>SAVE0 é a cópia de trabalho do jogo, esvaziada a cada início, por isso abre como somente leitura. Edite de SAVE1 a SAVE4.</translation>
    </message>
    <message numerus="yes">
      <source>SHAPES.VGA has no shape %1, which is used %n time(s).</source>
      <translation>
        <numerusform>SHAPES.VGA não tem a forma %1, que é usada %n vez.</numerusform>
        <numerusform>SHAPES.VGA não tem a forma %1, que é usada %n vezes.</numerusform>
      </translation>
    </message>
    <message>
      <source>SS alerted</source>
      <translation>SS alertado</translation>
    </message>
    <message>
      <source>SS dies</source>
      <translation>SS morre</translation>
    </message>
    <message>
      <source>SS fires</source>
      <translation>SS atira</translation>
    </message>
    <message>
      <source>SS guard</source>
      <translation>guarda da SS</translation>
    </message>
    <message>
      <source>Sample for %1</source>
      <translation>Exemplo de %1</translation>
    </message>
    <message>
      <source>Save &amp;As…</source>
      <translation>Salvar &amp;como…</translation>
    </message>
    <message>
      <source>Save As…</source>
      <translation>Salvar como…</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>Salvar como</translation>
    </message>
    <message>
      <source>Save into a folder</source>
      <translation>Salvar em uma pasta</translation>
    </message>
    <message>
      <source>Save slot %1: “%2”</source>
      <translation>Slot de jogo salvo %1: “%2”</translation>
    </message>
    <message>
      <source>Save somewhere else?</source>
      <translation>Salvar em outro lugar?</translation>
    </message>
    <message>
      <source>Save the changes to %1?</source>
      <translation>Salvar as alterações em %1?</translation>
    </message>
    <message>
      <source>Save the script</source>
      <translation>Salvar o script</translation>
    </message>
    <message>
      <source>Saved %1.</source>
      <translation>Salvo: %1.</translation>
    </message>
    <message>
      <source>Savegame</source>
      <translation>Jogo salvo</translation>
    </message>
    <message>
      <source>Scenery</source>
      <translation>Cenário</translation>
    </message>
    <message>
      <source>Schabbs alerted</source>
      <translation>Schabbs alertado</translation>
    </message>
    <message>
      <source>Schabbs dies</source>
      <translation>Schabbs morre</translation>
    </message>
    <message>
      <source>Schedules</source>
      <translation>Agendas</translation>
    </message>
    <message>
      <source>Scintillus Academy</source>
      <translation>Scintillus Academy</translation>
    </message>
    <message>
      <source>Screens</source>
      <translation>Telas</translation>
    </message>
    <message>
      <source>Script &amp;Console</source>
      <translation>Console de &amp;scripts</translation>
    </message>
    <message>
      <source>Script Console</source>
      <translation>Console de scripts</translation>
    </message>
    <message>
      <source>Script reference (stygian.d.ts). Ctrl+F finds</source>
      <translation>Referência de scripts (stygian.d.ts). Ctrl+F localiza</translation>
    </message>
    <message>
      <source>Scripts (*.js);;All files (*)</source>
      <translation>Scripts (*.js);;Todos os arquivos (*)</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <source>Search actions</source>
      <translation>Buscar ações</translation>
    </message>
    <message>
      <source>Search actions and keys</source>
      <translation>Buscar ações e teclas</translation>
    </message>
    <message>
      <source>Search all art and sound</source>
      <translation>Buscar em toda a arte e som</translation>
    </message>
    <message>
      <source>Search items</source>
      <translation>Buscar itens</translation>
    </message>
    <message>
      <source>Search quests</source>
      <translation>Buscar missões</translation>
    </message>
    <message>
      <source>Search raw fields</source>
      <translation>Buscar campos brutos</translation>
    </message>
    <message>
      <source>Search skill</source>
      <translation>Perícia de busca</translation>
    </message>
    <message>
      <source>Search textures</source>
      <translation>Buscar texturas</translation>
    </message>
    <message>
      <source>Search the manual</source>
      <translation>Buscar no manual</translation>
    </message>
    <message>
      <source>Search variables</source>
      <translation>Buscar variáveis</translation>
    </message>
    <message>
      <source>Second item</source>
      <translation>Segundo item</translation>
    </message>
    <message>
      <source>Second lever</source>
      <translation>Segunda alavanca</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <source>Secret wall</source>
      <translation>Passagem secreta</translation>
    </message>
    <message>
      <source>Secrets</source>
      <translation>Segredos</translation>
    </message>
    <message>
      <source>Seeking Gurstang</source>
      <translation>Em busca de Gurstang</translation>
    </message>
    <message>
      <source>Seeking Zak for Delanrey</source>
      <translation>Em busca de Zak para Delanrey</translation>
    </message>
    <message>
      <source>Select &amp;All Tiles</source>
      <translation>&amp;Selecionar todas as células</translation>
    </message>
    <message>
      <source>Select a lever, a trigger or a trap to fire.</source>
      <translation>Selecione uma alavanca, um gatilho ou uma armadilha para disparar.</translation>
    </message>
    <message>
      <source>Select a node or a wire first.</source>
      <translation>Selecione primeiro um nó ou uma conexão.</translation>
    </message>
    <message>
      <source>Select a row to see whom and what it acts on.</source>
      <translation>Selecione uma linha para ver quem e o que ela afeta.</translation>
    </message>
    <message>
      <source>Select a step for it to follow, or a tile for it to lie on.</source>
      <translation>Selecione o passo que virá antes ou a célula onde ficará.</translation>
    </message>
    <message>
      <source>Select a teleport, or what sets one off, to go to its destination.</source>
      <translation>Selecione um teletransporte, ou algo que dispare um, para ir ao destino dele.</translation>
    </message>
    <message>
      <source>Select a tile first, or drag the player's green arrow.</source>
      <translation>Selecione primeiro uma célula ou arraste a seta verde do jogador.</translation>
    </message>
    <message>
      <source>Select a tile of the chunk first.</source>
      <translation>Selecione primeiro uma célula do chunk.</translation>
    </message>
    <message>
      <source>Select an object first.</source>
      <translation>Selecione um objeto primeiro.</translation>
    </message>
    <message>
      <source>Select and move</source>
      <translation>Selecionar e mover</translation>
    </message>
    <message>
      <source>Select one critter first.</source>
      <translation>Selecione primeiro uma só criatura.</translation>
    </message>
    <message>
      <source>Select open tiles or objects to look at.</source>
      <translation>Selecione células abertas ou objetos para olhar.</translation>
    </message>
    <message>
      <source>Select some tiles first.</source>
      <translation>Selecione algumas células primeiro.</translation>
    </message>
    <message>
      <source>Select the critter that holds this conversation</source>
      <translation>Selecionar a criatura que tem esta conversa</translation>
    </message>
    <message>
      <source>Select the note to remove first.</source>
      <translation>Selecione primeiro a nota a remover.</translation>
    </message>
    <message>
      <source>Select the row to move first.</source>
      <translation>Selecione primeiro a linha a mover.</translation>
    </message>
    <message>
      <source>Select the rows to remove first.</source>
      <translation>Selecione primeiro as linhas a remover.</translation>
    </message>
    <message>
      <source>Select the same</source>
      <translation>Selecionar iguais</translation>
    </message>
    <message>
      <source>Select the tiles to raise or lower.</source>
      <translation>Selecione as células a elevar ou baixar.</translation>
    </message>
    <message>
      <source>Select tiles</source>
      <translation>Selecionar células</translation>
    </message>
    <message>
      <source>Select what to duplicate first.</source>
      <translation>Selecione primeiro o que duplicar.</translation>
    </message>
    <message>
      <source>Select what to remove first.</source>
      <translation>Selecione primeiro o que remover.</translation>
    </message>
    <message>
      <source>Selected %1 and %2.</source>
      <translation>Seleção: %1 e %2.</translation>
    </message>
    <message>
      <source>Sent to Praecor Loth</source>
      <translation>Enviado a Praecor Loth</translation>
    </message>
    <message>
      <source>Set</source>
      <translation>Conjunto</translation>
    </message>
    <message>
      <source>Set %1</source>
      <translation>Conjunto %1</translation>
    </message>
    <message>
      <source>Sets a clock, or reads it for a value over 256</source>
      <translation>Define um relógio, ou o lê se o valor passar de 256</translation>
    </message>
    <message>
      <source>Sets a quest flag</source>
      <translation>Define uma flag de missão</translation>
    </message>
    <message>
      <source>Sets a skill to 0 to 30, trains it for 10000, or else reads it</source>
      <translation>Define uma perícia de 0 a 30, treina-a com 10000 ou, senão, a lê</translation>
    </message>
    <message>
      <source>Sets a task, and thanks the player once a quest flag is set.</source>
      <translation>Dá uma tarefa e agradece ao jogador quando uma flag de missão é ativada.</translation>
    </message>
    <message>
      <source>Sets a variable of the traps, or reads it for a value over 1023</source>
      <translation>Define uma variável das armadilhas, ou a lê se o valor passar de 1023</translation>
    </message>
    <message>
      <source>Sets its quality</source>
      <translation>Define sua qualidade</translation>
    </message>
    <message>
      <source>Sets off</source>
      <translation>Aciona</translation>
    </message>
    <message>
      <source>Sets someone's animation</source>
      <translation>Define a animação de alguém</translation>
    </message>
    <message>
      <source>Sets someone's attitude, from 0 hostile to 3 friendly</source>
      <translation>Define a atitude de alguém, de 0 (hostil) a 3 (amigável)</translation>
    </message>
    <message>
      <source>Sets the attitude of the talker's kind nearby</source>
      <translation>Define a atitude da espécie do interlocutor nas proximidades</translation>
    </message>
    <message>
      <source>Sets two lists of items, each ending in -1</source>
      <translation>Define duas listas de itens, cada uma terminada em -1</translation>
    </message>
    <message>
      <source>Sex</source>
      <translation>Sexo</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <source>Shape flags and sizes</source>
      <translation>Flags e tamanhos das formas</translation>
    </message>
    <message>
      <source>Shapes</source>
      <translation>Formas</translation>
    </message>
    <message>
      <source>Shared chunks</source>
      <translation>Chunks compartilhados</translation>
    </message>
    <message>
      <source>Shelf %1</source>
      <translation>Prateleira %1</translation>
    </message>
    <message>
      <source>Shoots</source>
      <translation>Atira</translation>
    </message>
    <message>
      <source>Shot from</source>
      <translation>Disparado de</translation>
    </message>
    <message>
      <source>Show &amp;One Lift or Difficulty Less</source>
      <translation>Mostrar uma elevação ou dificuldade a &amp;menos</translation>
    </message>
    <message>
      <source>Show &amp;Where It Is Used</source>
      <translation>Mostrar &amp;onde é usada</translation>
    </message>
    <message>
      <source>Show One Lift or Difficulty &amp;More</source>
      <translation>Mostrar uma &amp;elevação ou dificuldade a mais</translation>
    </message>
    <message>
      <source>Show and count the enemies of this difficulty, and play at it</source>
      <translation>Mostrar e contar os inimigos desta dificuldade, e jogar nela</translation>
    </message>
    <message>
      <source>Show the Problems panel</source>
      <translation>Mostrar o painel Problemas</translation>
    </message>
    <message>
      <source>Show what the game fills in</source>
      <translation>Mostrar o que o jogo preenche</translation>
    </message>
    <message>
      <source>Shows another portrait</source>
      <translation>Mostra outro retrato</translation>
    </message>
    <message>
      <source>Shows narration</source>
      <translation>Mostra uma narração</translation>
    </message>
    <message>
      <source>Shrink it to the map</source>
      <translation>Reduzir aos limites do mapa</translation>
    </message>
    <message>
      <source>Shuffle the Loot</source>
      <translation>Embaralhar o espólio</translation>
    </message>
    <message>
      <source>Sight</source>
      <translation>Visão</translation>
    </message>
    <message>
      <source>Size, weight, worth and behaviour of every kind of object.</source>
      <translation>Tamanho, peso, valor e comportamento de cada tipo de objeto.</translation>
    </message>
    <message>
      <source>Skill</source>
      <translation>Habilidade</translation>
    </message>
    <message>
      <source>Skill points</source>
      <translation>Pontos de perícia</translation>
    </message>
    <message>
      <source>Skill points granted</source>
      <translation>Pontos de perícia dados</translation>
    </message>
    <message>
      <source>Skills</source>
      <translation>Habilidades</translation>
    </message>
    <message>
      <source>Slash</source>
      <translation>Corte</translation>
    </message>
    <message>
      <source>Slot</source>
      <translation>Slot</translation>
    </message>
    <message>
      <source>Slot %1</source>
      <translation>Slot %1</translation>
    </message>
    <message>
      <source>Slot %1 is listed as free twice, so two objects will share it.</source>
      <translation>O slot %1 consta duas vezes como livre, então dois objetos vão compartilhá-lo.</translation>
    </message>
    <message>
      <source>Slot %1 is neither free nor in use. Its last object was: %2.</source>
      <translation>O slot %1 não está livre nem em uso. Seu último objeto foi: %2.</translation>
    </message>
    <message>
      <source>Slot %1: “%2”</source>
      <translation>Slot %1: “%2”</translation>
    </message>
    <message>
      <source>Slow speed</source>
      <translation>Velocidade lenta</translation>
    </message>
    <message>
      <source>Smooth corners</source>
      <translation>Suavizar cantos</translation>
    </message>
    <message>
      <source>Solid</source>
      <translation>Sólido</translation>
    </message>
    <message>
      <source>Some assets are damaged. The others were exported.</source>
      <translation>Alguns recursos estão danificados. Os demais foram exportados.</translation>
    </message>
    <message>
      <source>Sort the records</source>
      <translation>Ordenar os registros</translation>
    </message>
    <message>
      <source>Sound cannot be played without Qt Multimedia and Stygian's audio module. %1</source>
      <translation>Não é possível tocar som sem o Qt Multimedia e o módulo de áudio do Stygian. %1</translation>
    </message>
    <message>
      <source>Sounds</source>
      <translation>Sons</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Código-fonte</translation>
    </message>
    <message>
      <source>Spear of Destiny</source>
      <translation>Spear of Destiny</translation>
    </message>
    <message>
      <source>Spear of Destiny demo</source>
      <translation>Demo de Spear of Destiny</translation>
    </message>
    <message>
      <source>Spear of Destiny, mission 2</source>
      <translation>Spear of Destiny, missão 2</translation>
    </message>
    <message>
      <source>Spear of Destiny, mission 3</source>
      <translation>Spear of Destiny, missão 3</translation>
    </message>
    <message>
      <source>Special cases, such as the pit fights</source>
      <translation>Casos especiais, como as lutas nas arenas</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Velocidade</translation>
    </message>
    <message>
      <source>Spell</source>
      <translation>Feitiço</translation>
    </message>
    <message>
      <source>Spell %1</source>
      <translation>Feitiço %1</translation>
    </message>
    <message>
      <source>Spells</source>
      <translation>Feitiços</translation>
    </message>
    <message>
      <source>Spells and enchantments</source>
      <translation>Feitiços e encantamentos</translation>
    </message>
    <message>
      <source>Spiked</source>
      <translation>Calçada com cravo</translation>
    </message>
    <message>
      <source>Spoke with Hagbard</source>
      <translation>Falou com Hagbard</translation>
    </message>
    <message>
      <source>Spoke with Lord British</source>
      <translation>Falou com Lord British</translation>
    </message>
    <message>
      <source>Sprites</source>
      <translation>Sprites</translation>
    </message>
    <message>
      <source>Stab</source>
      <translation>Estocada</translation>
    </message>
    <message>
      <source>Stack frame</source>
      <translation>Quadro da pilha</translation>
    </message>
    <message>
      <source>Stairs</source>
      <translation>Escada</translation>
    </message>
    <message>
      <source>Stairs between two levels</source>
      <translation>Escada entre dois níveis</translation>
    </message>
    <message>
      <source>Stairs need two different levels.</source>
      <translation>Uma escada precisa de dois níveis diferentes.</translation>
    </message>
    <message>
      <source>Stamp</source>
      <translation>Carimbo</translation>
    </message>
    <message>
      <source>Stamps</source>
      <translation>Carimbos</translation>
    </message>
    <message>
      <source>Stand-in art…</source>
      <translation>Arte provisória…</translation>
    </message>
    <message>
      <source>Stands facing %1.</source>
      <translation>Fica parado, voltado para o %1.</translation>
    </message>
    <message>
      <source>Start a conversation from a template</source>
      <translation>Iniciar uma conversa a partir de um modelo</translation>
    </message>
    <message>
      <source>Start a new game to see the edits.</source>
      <translation>Inicie um novo jogo para ver as edições.</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Estado</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Passo</translation>
    </message>
    <message>
      <source>Steps of 20 seconds for each point of condition. With 0 it never burns down.</source>
      <translation>Passos de 20 segundos por ponto de condição. Com 0, nunca se consome.</translation>
    </message>
    <message>
      <source>Steps so far</source>
      <translation>Passos até agora</translation>
    </message>
    <message>
      <source>Steps the</source>
      <translation>Varia a</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Parar</translation>
    </message>
    <message>
      <source>Stopped early. %1</source>
      <translation>Interrompido antes do fim. %1</translation>
    </message>
    <message>
      <source>Stops dead</source>
      <translation>Parada total</translation>
    </message>
    <message>
      <source>Strength</source>
      <translation>Força</translation>
    </message>
    <message>
      <source>Strength %1</source>
      <translation>Intensidade %1</translation>
    </message>
    <message>
      <source>Strength %1 (Night Vision)</source>
      <translation>Intensidade %1 (visão noturna)</translation>
    </message>
    <message>
      <source>String %1 (%2) has %3 characters, and the game shows the first %4.</source>
      <translation>O texto %1 (%2) tem %3 caracteres, e o jogo mostra os primeiros %4.</translation>
    </message>
    <message>
      <source>String %1 has another text elsewhere. Leave the number out, or change both.</source>
      <translation>O texto %1 tem outro conteúdo em outro lugar. Omita o número ou altere os dois.</translation>
    </message>
    <message>
      <source>String block %1 holds other text, which would be lost.</source>
      <translation>O bloco de textos %1 contém outros textos, que seriam perdidos.</translation>
    </message>
    <message>
      <source>String block %1 would not fit in the 64 KiB that the game allows.</source>
      <translation>O bloco de textos %1 não caberia nos 64 KiB que o jogo permite.</translation>
    </message>
    <message>
      <source>Strings</source>
      <translation>Textos</translation>
    </message>
    <message>
      <source>Stygian</source>
      <translation>Stygian</translation>
    </message>
    <message>
      <source>Stygian %1</source>
      <translation>Stygian %1</translation>
    </message>
    <message>
      <source>Stygian ended with unsaved edits.</source>
      <translation>O Stygian foi encerrado com edições não salvas.</translation>
    </message>
    <message>
      <source>Stygian mods (*.%1);;All files (*)</source>
      <translation>Mods do Stygian (*.%1);;Todos os arquivos (*)</translation>
    </message>
    <message>
      <source>Stygian ran into an internal error.</source>
      <translation>O Stygian encontrou um erro interno.</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Estilo</translation>
    </message>
    <message>
      <source>Sunken court</source>
      <translation>Pátio rebaixado</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Superfície</translation>
    </message>
    <message>
      <source>Swims</source>
      <translation>Sabe nadar</translation>
    </message>
    <message>
      <source>Swings</source>
      <translation>Sentido</translation>
    </message>
    <message>
      <source>Switch</source>
      <translation>Interruptor</translation>
    </message>
    <message>
      <source>Switch and door</source>
      <translation>Interruptor e porta</translation>
    </message>
    <message>
      <source>Switches</source>
      <translation>Interruptores</translation>
    </message>
    <message>
      <source>Switches and fixtures</source>
      <translation>Interruptores e peças fixas</translation>
    </message>
    <message>
      <source>Switches the level's ambient light over for this tile. Only UW2 reads it.</source>
      <translation>Alterna a luz ambiente do nível nesta célula. Só o UW2 lê isto.</translation>
    </message>
    <message>
      <source>Table for a spreadsheet (*.csv)</source>
      <translation>Tabela para planilha (*.csv)</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabelas</translation>
    </message>
    <message>
      <source>Take &amp;Out of Its Container</source>
      <translation>Tirar do &amp;recipiente</translation>
    </message>
    <message>
      <source>Take Out of Its Container</source>
      <translation>Tirar do recipiente</translation>
    </message>
    <message>
      <source>Take Over</source>
      <translation>Adotar</translation>
    </message>
    <message>
      <source>Take Over All</source>
      <translation>Adotar tudo</translation>
    </message>
    <message>
      <source>Take it off the list</source>
      <translation>Tirar da lista</translation>
    </message>
    <message numerus="yes">
      <source>Take over %n difference(s)</source>
      <translation>
        <numerusform>Adotar %n diferença</numerusform>
        <numerusform>Adotar %n diferenças</numerusform>
      </translation>
    </message>
    <message>
      <source>Taken off the damage of a blow there.</source>
      <translation>Descontada do dano de um golpe ali.</translation>
    </message>
    <message>
      <source>Taken off the damage of a blow there. With 255 the torso's armour counts.</source>
      <translation>Descontada do dano de um golpe ali. Com 255, vale a armadura do tronco.</translation>
    </message>
    <message>
      <source>Takes a free string in the block that is chosen at the left</source>
      <translation>Ocupa um texto livre no bloco escolhido à esquerda</translation>
    </message>
    <message>
      <source>Takes offered objects from the player; 1 if done</source>
      <translation>Toma do jogador os objetos oferecidos; 1 se feito</translation>
    </message>
    <message>
      <source>Takes one object from the player; 1 if done</source>
      <translation>Toma um objeto do jogador; 1 se feito</translation>
    </message>
    <message>
      <source>Takes the talker off the map</source>
      <translation>Tira o interlocutor do mapa</translation>
    </message>
    <message>
      <source>Talismans can be destroyed</source>
      <translation>Talismãs destrutíveis</translation>
    </message>
    <message>
      <source>Talismans left</source>
      <translation>Talismãs restantes</translation>
    </message>
    <message>
      <source>Talk</source>
      <translation>Falar</translation>
    </message>
    <message>
      <source>Talk tries the conversation out, and changes nothing in the game. Click beside a line number to pause there.</source>
      <translation>“Falar” testa a conversa e não muda nada no jogo. Clique ao lado do número de uma linha para pausar nela.</translation>
    </message>
    <message>
      <source>Talked to</source>
      <translation>Já conversou</translation>
    </message>
    <message>
      <source>Talorus</source>
      <translation>Talorus</translation>
    </message>
    <message>
      <source>Target slot</source>
      <translation>Slot do alvo</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <source>Tests</source>
      <translation>Testa</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Texto</translation>
    </message>
    <message>
      <source>Texture</source>
      <translation>Textura</translation>
    </message>
    <message>
      <source>Textures</source>
      <translation>Texturas</translation>
    </message>
    <message>
      <source>That file is from %1, and this is %2.</source>
      <translation>Esse arquivo é de %1, e este jogo é %2.</translation>
    </message>
    <message>
      <source>That folder holds a LEV.ARK already. Choose another.</source>
      <translation>Essa pasta já contém um LEV.ARK. Escolha outra.</translation>
    </message>
    <message>
      <source>That has been removed, so it cannot be used any more.</source>
      <translation>Isso foi removido e não pode mais ser usado.</translation>
    </message>
    <message>
      <source>That is a wall. Tick Wall in the brush bar to paint it.</source>
      <translation>Isso é uma parede. Marque Parede na barra do pincel para pintá-la.</translation>
    </message>
    <message>
      <source>That is all it needs. Press Build.</source>
      <translation>Não falta mais nada. Clique em Construir.</translation>
    </message>
    <message>
      <source>That is more than %1 tiles. Take them a part at a time.</source>
      <translation>São mais de %1 células. Processe uma parte de cada vez.</translation>
    </message>
    <message>
      <source>That is outside the map.</source>
      <translation>Isso está fora do mapa.</translation>
    </message>
    <message>
      <source>That is what the game has already.</source>
      <translation>Isso é o que o jogo já tem.</translation>
    </message>
    <message>
      <source>That level is from %1, and this is %2.</source>
      <translation>Esse nível é de %1, e este jogo é %2.</translation>
    </message>
    <message>
      <source>That list is too long.</source>
      <translation>Essa lista é longa demais.</translation>
    </message>
    <message>
      <source>That note no longer exists.</source>
      <translation>Essa nota não existe mais.</translation>
    </message>
    <message>
      <source>That object cannot hold another: its link is in use for a quantity, a property or a target.</source>
      <translation>Esse objeto não pode conter outro: seu vínculo está em uso para uma quantidade, uma propriedade ou um alvo.</translation>
    </message>
    <message>
      <source>That object is gone.</source>
      <translation>Esse objeto não existe mais.</translation>
    </message>
    <message>
      <source>That object is not there.</source>
      <translation>Esse objeto não está lá.</translation>
    </message>
    <message>
      <source>That object no longer exists.</source>
      <translation>Esse objeto não existe mais.</translation>
    </message>
    <message>
      <source>That problem has no fix “%1”.</source>
      <translation>Esse problema não tem a correção “%1”.</translation>
    </message>
    <message numerus="yes">
      <source>That rise needs %n tile(s) between its ends.</source>
      <translation>
        <numerusform>Esse desnível precisa de %n célula entre as pontas.</numerusform>
        <numerusform>Esse desnível precisa de %n células entre as pontas.</numerusform>
      </translation>
    </message>
    <message>
      <source>That trigger belongs to another object. Link to its trap instead.</source>
      <translation>Esse gatilho pertence a outro objeto. Em vez disso, vincule à armadilha dele.</translation>
    </message>
    <message>
      <source>That would change how the enemy at %1 behaves.</source>
      <translation>Isso mudaria o comportamento do inimigo em %1.</translation>
    </message>
    <message>
      <source>That would change the door at %1, which works.</source>
      <translation>Isso mudaria a porta em %1, que funciona.</translation>
    </message>
    <message>
      <source>That would cut the player off from %1.</source>
      <translation>Isso impediria o jogador de chegar a %1.</translation>
    </message>
    <message>
      <source>That would make the chain loop, and the game would hang.</source>
      <translation>Isso faria a cadeia andar em círculo, e o jogo travaria.</translation>
    </message>
    <message>
      <source>That would reach beyond the map.</source>
      <translation>Isso passaria dos limites do mapa.</translation>
    </message>
    <message>
      <source>That would reach past the edge of the map.</source>
      <translation>Isso passaria da borda do mapa.</translation>
    </message>
    <message>
      <source>The %1 cannot go inside the %2.</source>
      <translation>“%1” não pode ficar dentro de “%2”.</translation>
    </message>
    <message>
      <source>The %1 contains its trap instead of pointing at it.</source>
      <translation>O objeto “%1” contém sua armadilha em vez de apontar para ela.</translation>
    </message>
    <message>
      <source>The %1 fires only from a tile, and is inside an object.</source>
      <translation>“%1” só dispara de uma célula, mas está dentro de um objeto.</translation>
    </message>
    <message>
      <source>The %1 fires only from inside a door.</source>
      <translation>“%1” só dispara de dentro de uma porta.</translation>
    </message>
    <message>
      <source>The %1 fires only from inside an object, and lies on a tile.</source>
      <translation>“%1” só dispara de dentro de um objeto, mas está em uma célula.</translation>
    </message>
    <message numerus="yes">
      <source>The %1 has %n trigger(s) but counts %2, so the game leaves some behind when it removes the trap.</source>
      <translation>
        <numerusform>“%1” tem %n gatilho, mas conta %2, então o jogo deixa algum para trás ao remover a armadilha.</numerusform>
        <numerusform>“%1” tem %n gatilhos, mas conta %2, então o jogo deixa alguns para trás ao remover a armadilha.</numerusform>
      </translation>
    </message>
    <message>
      <source>The %1 has conversation %2, which does not exist, so it will not talk.</source>
      <translation>“%1” tem a conversa %2, que não existe, então não vai falar.</translation>
    </message>
    <message>
      <source>The %1 has no trap to set off.</source>
      <translation>“%1” não tem armadilha para acionar.</translation>
    </message>
    <message>
      <source>The %1 has nothing to say. Type its wording in the inspector.</source>
      <translation>O objeto “%1” não tem nada a dizer. Digite seus dizeres no inspetor.</translation>
    </message>
    <message>
      <source>The %1 has taken a slot that a schedule in SCD.ARK acts on.</source>
      <translation>O objeto “%1” ocupou um slot sobre o qual age uma agenda de SCD.ARK.</translation>
    </message>
    <message>
      <source>The %1 is buried in solid rock.</source>
      <translation>O objeto “%1” está enterrado em rocha sólida.</translation>
    </message>
    <message>
      <source>The %1 is gone, and a schedule in SCD.ARK still acts on its slot.</source>
      <translation>O objeto “%1” não existe mais, e uma agenda de SCD.ARK ainda age sobre seu slot.</translation>
    </message>
    <message>
      <source>The %1 is here, but its own record places it at %2.</source>
      <translation>O objeto “%1” está aqui, mas seu próprio registro o situa em %2.</translation>
    </message>
    <message>
      <source>The %1 is in an object slot, which has no room for a critter's state.</source>
      <translation>A criatura “%1” está em um slot de objeto, que não tem espaço para o estado de uma criatura.</translation>
    </message>
    <message>
      <source>The %1 is in solid rock, where nothing can reach it.</source>
      <translation>“%1” está em rocha sólida, fora de qualquer alcance.</translation>
    </message>
    <message>
      <source>The %1 is in two lists of objects: here and at %2.</source>
      <translation>O objeto “%1” está em duas listas de objetos: aqui e em %2.</translation>
    </message>
    <message>
      <source>The %1 is inside a trap that does not go on to it.</source>
      <translation>“%1” está dentro de uma armadilha que não lhe dá seguimento.</translation>
    </message>
    <message>
      <source>The %1 is locked, and key %2 is nowhere in the game.</source>
      <translation>O objeto “%1” está trancado, e a chave %2 não está em lugar nenhum do jogo.</translation>
    </message>
    <message>
      <source>The %1 is not on the level's list of timers.</source>
      <translation>“%1” não está na lista de temporizadores do nível.</translation>
    </message>
    <message>
      <source>The %1 is not on the list of active objects, so it never moves.</source>
      <translation>O objeto “%1” não está na lista de objetos ativos, então nunca se move.</translation>
    </message>
    <message>
      <source>The %1 is still in use, but lies on no tile.</source>
      <translation>O objeto “%1” ainda está em uso, mas não está em nenhuma célula.</translation>
    </message>
    <message>
      <source>The %1 is under the floor.</source>
      <translation>O objeto “%1” está sob o piso.</translation>
    </message>
    <message>
      <source>The %1 on level %2 is linked to this.</source>
      <translation>%1 no nível %2 tem ligação com isto.</translation>
    </message>
    <message>
      <source>The %1 points at an object that no longer exists.</source>
      <translation>“%1” aponta para um objeto que não existe mais.</translation>
    </message>
    <message>
      <source>The %1 points at the %2, which is no trap.</source>
      <translation>“%1” aponta para “%2”, que não é uma armadilha.</translation>
    </message>
    <message>
      <source>The %1 sets itself off again without end, so the game hangs.</source>
      <translation>“%1” volta a se acionar sem fim, então o jogo trava.</translation>
    </message>
    <message>
      <source>The %1 works only as the first trigger of its tile, and another comes before it.</source>
      <translation>“%1” só funciona como primeiro gatilho de sua célula, mas há outro antes.</translation>
    </message>
    <message>
      <source>The &amp;Saved Files</source>
      <translation>Os arquivos &amp;salvos</translation>
    </message>
    <message>
      <source>The 3D view needs OpenGL 3.2, which this display does not offer.

The map and everything else still work.</source>
      <translation>A vista 3D requer OpenGL 3.2, que esta tela não oferece.

O mapa e todo o resto continuam funcionando.</translation>
    </message>
    <message>
      <source>The Cup of Wonder is found</source>
      <translation>Taça das Maravilhas achada</translation>
    </message>
    <message>
      <source>The Dialogian has helped</source>
      <translation>O Dialogian ajudou</translation>
    </message>
    <message>
      <source>The Key of Truth is given</source>
      <translation>Chave da Verdade entregue</translation>
    </message>
    <message>
      <source>The Listener is dead</source>
      <translation>O Listener está morto</translation>
    </message>
    <message>
      <source>The PNG's offset gives the origin. Without one, the origin stays as far from the bottom right corner as it is now.</source>
      <translation>O deslocamento do PNG define a origem. Sem ele, a origem mantém a distância atual do canto inferior direito.</translation>
    </message>
    <message>
      <source>The address %1 lies outside the conversation's memory.</source>
      <translation>O endereço %1 está fora da memória da conversa.</translation>
    </message>
    <message>
      <source>The air daemon is absorbed</source>
      <translation>O demônio do ar foi absorvido</translation>
    </message>
    <message>
      <source>The ambush floor to its west or north makes this door invisible. It still blocks, and only enemies can open it.</source>
      <translation>O piso de emboscada a oeste ou ao norte torna esta porta invisível. Ela ainda bloqueia, e só inimigos podem abri-la.</translation>
    </message>
    <message>
      <source>The area must lie within the map's border, and be %1 tiles each way at most.</source>
      <translation>A área deve ficar dentro da borda do mapa e ter no máximo %1 células em cada direção.</translation>
    </message>
    <message>
      <source>The area of the %1 reaches beyond the edge of the map, where the game overwrites its own memory.</source>
      <translation>A área de “%1” passa da borda do mapa, onde o jogo sobrescreve a própria memória.</translation>
    </message>
    <message>
      <source>The area of the %1 would leave the map.</source>
      <translation>A área de “%1” sairia do mapa.</translation>
    </message>
    <message>
      <source>The art of %1 is not there.</source>
      <translation>A arte de %1 não está lá.</translation>
    </message>
    <message>
      <source>The assets cannot be exported.</source>
      <translation>Os recursos não podem ser exportados.</translation>
    </message>
    <message>
      <source>The audio device cannot be opened. Export it to listen elsewhere.</source>
      <translation>O dispositivo de áudio não pode ser aberto. Exporte para ouvir em outro lugar.</translation>
    </message>
    <message>
      <source>The automap has rows 0 to %1.</source>
      <translation>O automapa tem as linhas 0 a %1.</translation>
    </message>
    <message>
      <source>The automap works</source>
      <translation>O automapa funciona</translation>
    </message>
    <message>
      <source>The backpack is full, and there is no bag to put the %1 in.</source>
      <translation>A mochila está cheia, e não há bolsa onde pôr “%1”.</translation>
    </message>
    <message>
      <source>The backup could not be restored.</source>
      <translation>Não foi possível restaurar o backup.</translation>
    </message>
    <message>
      <source>The block of map notes holds other data, which garbles or crashes the map screen.</source>
      <translation>O bloco de notas do mapa contém outros dados, o que embaralha ou trava a tela do mapa.</translation>
    </message>
    <message>
      <source>The block with the %1 has %2 bytes, and the game expects %3.</source>
      <translation>O bloco de %1 tem %2 bytes, e o jogo espera %3.</translation>
    </message>
    <message>
      <source>The blocks are nested too deeply. Make a function of the inner ones.</source>
      <translation>O aninhamento dos blocos é profundo demais. Transforme os internos em uma função.</translation>
    </message>
    <message>
      <source>The bottom edge is the floor. Leave the leftmost column transparent. The game has room for about 3,400 visible pixels.</source>
      <translation>A borda inferior é o piso. Deixe transparente a coluna mais à esquerda. O jogo tem espaço para cerca de 3.400 pixels visíveis.</translation>
    </message>
    <message>
      <source>The brush paints nothing. Tick a property in the brush bar.</source>
      <translation>O pincel não pinta nada. Marque uma propriedade na barra do pincel.</translation>
    </message>
    <message>
      <source>The carried object of that item, or 0</source>
      <translation>O objeto carregado desse item, ou 0</translation>
    </message>
    <message>
      <source>The castle is under attack</source>
      <translation>O castelo está sob ataque</translation>
    </message>
    <message>
      <source>The chain loops, and the game would hang. The dry run stops here.</source>
      <translation>A cadeia entra em ciclo, e o jogo travaria. A simulação para aqui.</translation>
    </message>
    <message>
      <source>The chance at %1 comes up</source>
      <translation>A chance em %1 se concretiza</translation>
    </message>
    <message>
      <source>The chance, in 16</source>
      <translation>A chance, em 16</translation>
    </message>
    <message>
      <source>The changes could not be saved. They are still here.</source>
      <translation>Não foi possível salvar as alterações. Elas continuam aqui.</translation>
    </message>
    <message>
      <source>The character %1 has no meaning here.</source>
      <translation>O caractere %1 não tem significado aqui.</translation>
    </message>
    <message>
      <source>The class of its sounds</source>
      <translation>A classe de seus sons</translation>
    </message>
    <message>
      <source>The clock's value at which it falls due</source>
      <translation>O valor do relógio em que ela deve ocorrer</translation>
    </message>
    <message>
      <source>The code is left at word %1.</source>
      <translation>A execução sai do código na palavra %1.</translation>
    </message>
    <message>
      <source>The conversation starts with the first function, so it takes no arguments.</source>
      <translation>A conversa começa pela primeira função, que por isso não recebe argumentos.</translation>
    </message>
    <message>
      <source>The conversation's memory from address 0, with spaces between the numbers</source>
      <translation>A memória da conversa a partir do endereço 0, com espaços entre os números</translation>
    </message>
    <message>
      <source>The conversations' globals cannot be changed. %1</source>
      <translation>Não é possível alterar as globais das conversas. %1</translation>
    </message>
    <message>
      <source>The copy has key %1 in place of %2, so that its key opens only its own lock.</source>
      <translation>A cópia tem a chave %1 no lugar da %2, para que sua chave abra só a própria fechadura.</translation>
    </message>
    <message>
      <source>The copy uses variable %1 in place of %2, so that it works by itself.</source>
      <translation>A cópia usa a variável %1 no lugar da %2, para funcionar sozinha.</translation>
    </message>
    <message>
      <source>The damage of a bash</source>
      <translation>O dano de uma pancada</translation>
    </message>
    <message>
      <source>The damage of a slash</source>
      <translation>O dano de um corte</translation>
    </message>
    <message>
      <source>The damage of a stab</source>
      <translation>O dano de uma estocada</translation>
    </message>
    <message>
      <source>The damage of each way to strike, and how fast a blow is readied.</source>
      <translation>O dano de cada tipo de golpe e a rapidez com que ele é preparado.</translation>
    </message>
    <message>
      <source>The deciphered record, with zeros for all that has a field of its own</source>
      <translation>O registro decifrado, com zeros em tudo o que tem campo próprio</translation>
    </message>
    <message>
      <source>The door at %1 puts its jamb on this one, which then corrupts the game's memory when used.</source>
      <translation>A porta em %1 põe seu batente sobre esta, que então corrompe a memória do jogo ao ser usada.</translation>
    </message>
    <message>
      <source>The door trap aims at %1, where there is no door.</source>
      <translation>A armadilha de porta aponta para %1, onde não há porta.</translation>
    </message>
    <message>
      <source>The dry run stops at %1. %2</source>
      <translation>A simulação para em %1. %2</translation>
    </message>
    <message>
      <source>The dungeon cannot be created.</source>
      <translation>A masmorra não pode ser criada.</translation>
    </message>
    <message>
      <source>The dungeon is kept there as LEV.ARK, the game's level file.</source>
      <translation>A masmorra é guardada ali como LEV.ARK, o arquivo de níveis do jogo.</translation>
    </message>
    <message>
      <source>The editor cannot look into that, so it cannot take it over.</source>
      <translation>O editor não consegue examinar isso, então não pode adotá-lo.</translation>
    </message>
    <message>
      <source>The edits could not be recovered.</source>
      <translation>Não foi possível recuperar as edições.</translation>
    </message>
    <message numerus="yes">
      <source>The edits have brought %n error(s) that can break the game. Write them anyway?</source>
      <translation>
        <numerusform>As edições trouxeram %n erro que pode quebrar o jogo. Gravá-las mesmo assim?</numerusform>
        <numerusform>As edições trouxeram %n erros que podem quebrar o jogo. Gravá-las mesmo assim?</numerusform>
      </translation>
    </message>
    <message>
      <source>The expression is too long. Keep a part of it in a variable.</source>
      <translation>A expressão é longa demais. Guarde uma parte dela em uma variável.</translation>
    </message>
    <message>
      <source>The file that holds this is not among those that are open.</source>
      <translation>O arquivo que contém isto não está entre os abertos.</translation>
    </message>
    <message>
      <source>The files have changed since. The levels that you edited would replace theirs, until you undo that.</source>
      <translation>Os arquivos mudaram desde então. Os níveis que você editou substituiriam os deles, até você desfazer isso.</translation>
    </message>
    <message>
      <source>The files in STATIC stay as they are. Edits go into the patch folder.</source>
      <translation>Os arquivos em STATIC ficam como estão. As edições vão para a pasta de patch.</translation>
    </message>
    <message>
      <source>The files of shape data cannot be read.</source>
      <translation>Os arquivos de dados das formas não podem ser lidos.</translation>
    </message>
    <message>
      <source>The first original of each file is kept as a backup. If you cancel, nothing is saved.</source>
      <translation>O primeiro original de cada arquivo é mantido como backup. Se você cancelar, nada será salvo.</translation>
    </message>
    <message>
      <source>The first original, kept on %1 (%2)</source>
      <translation>O primeiro original, guardado em %1 (%2)</translation>
    </message>
    <message>
      <source>The first word is not START, so the game runs nothing.</source>
      <translation>A primeira palavra não é START, então o jogo não executa nada.</translation>
    </message>
    <message>
      <source>The floor is too high to walk on.</source>
      <translation>O piso é alto demais para se andar nele.</translation>
    </message>
    <message>
      <source>The floor steps to the next texture while it is pressed.</source>
      <translation>O piso passa à textura seguinte enquanto está pressionado.</translation>
    </message>
    <message>
      <source>The force of a blow that has built up fully</source>
      <translation>A força de um golpe totalmente carregado</translation>
    </message>
    <message>
      <source>The force of a blow that is let go at once</source>
      <translation>A força de um golpe desferido de imediato</translation>
    </message>
    <message>
      <source>The game cannot be started.</source>
      <translation>O jogo não pode ser iniciado.</translation>
    </message>
    <message>
      <source>The game cannot hold the character %1.</source>
      <translation>O jogo não comporta o caractere %1.</translation>
    </message>
    <message>
      <source>The game cannot run conversation %1. %2</source>
      <translation>O jogo não consegue executar a conversa %1. %2</translation>
    </message>
    <message>
      <source>The game could not be unpacked.</source>
      <translation>Não foi possível extrair o jogo.</translation>
    </message>
    <message>
      <source>The game deletes the row after it has run.</source>
      <translation>O jogo exclui a linha depois de executá-la.</translation>
    </message>
    <message>
      <source>The game ends a chain at this kind of trap, so nothing can follow it.</source>
      <translation>O jogo encerra a cadeia neste tipo de armadilha, então nada pode vir depois dela.</translation>
    </message>
    <message>
      <source>The game ends the chain here.</source>
      <translation>O jogo encerra a cadeia aqui.</translation>
    </message>
    <message>
      <source>The game gets the conversation as it was before. Your text is kept on the Conversations page.</source>
      <translation>O jogo recebe a conversa como era antes. Seu texto fica guardado na página Conversas.</translation>
    </message>
    <message>
      <source>The game gives 30 at most.</source>
      <translation>O jogo dá no máximo 30.</translation>
    </message>
    <message>
      <source>The game has no colours for this picture.</source>
      <translation>O jogo não tem cores para esta imagem.</translation>
    </message>
    <message>
      <source>The game has no key for it.</source>
      <translation>O jogo não tem chave para ela.</translation>
    </message>
    <message>
      <source>The game has no keys or locks. With the link tool, drag from a key to a door.</source>
      <translation>O jogo não tem chaves nem fechaduras. Com a ferramenta de vínculo, arraste de uma chave até uma porta.</translation>
    </message>
    <message>
      <source>The game has no picture for it.</source>
      <translation>O jogo não tem imagem para isto.</translation>
    </message>
    <message>
      <source>The game has no place for another map. Remove one first.</source>
      <translation>O jogo não tem lugar para outro mapa. Remova um primeiro.</translation>
    </message>
    <message>
      <source>The game has no room for another string made at run time.</source>
      <translation>O jogo não tem espaço para outro texto criado durante a execução.</translation>
    </message>
    <message>
      <source>The game has no wall with the code %1, and shows a wrong picture.</source>
      <translation>O jogo não tem parede com o código %1 e mostra uma imagem errada.</translation>
    </message>
    <message>
      <source>The game has nothing here. Choose another kind.</source>
      <translation>O jogo não tem nada aqui. Escolha outro tipo.</translation>
    </message>
    <message>
      <source>The game has room for %1 words of globals.</source>
      <translation>O jogo tem espaço para %1 palavras de globais.</translation>
    </message>
    <message numerus="yes">
      <source>The game has too few codes, so %n room(s) must share with one far away.</source>
      <translation>
        <numerusform>O jogo não tem códigos suficientes, então %n sala precisa dividir o código com outra distante.</numerusform>
        <numerusform>O jogo não tem códigos suficientes, então %n salas precisam dividir o código com outra distante.</numerusform>
      </translation>
    </message>
    <message>
      <source>The game ignores this code. It is kept as it is.</source>
      <translation>O jogo ignora este código. Ele é mantido como está.</translation>
    </message>
    <message>
      <source>The game ignores this start, and takes the one at %1.</source>
      <translation>O jogo ignora este início e usa o que está em %1.</translation>
    </message>
    <message>
      <source>The game is running on a copy. %1</source>
      <translation>O jogo está rodando em uma cópia. %1</translation>
    </message>
    <message>
      <source>The game itself</source>
      <translation>O próprio jogo</translation>
    </message>
    <message>
      <source>The game itself decides on the ceiling.</source>
      <translation>O próprio jogo define o teto.</translation>
    </message>
    <message>
      <source>The game keeps string block %1 for itself.</source>
      <translation>O jogo reserva para si o bloco de textos %1.</translation>
    </message>
    <message>
      <source>The game lays out the tiles of “%1” at %2 itself, so they did not turn.</source>
      <translation>O próprio jogo dispõe as células de “%1” em %2, por isso elas não giraram.</translation>
    </message>
    <message>
      <source>The game loads only the first %1 maps.</source>
      <translation>O jogo só carrega os primeiros %1 mapas.</translation>
    </message>
    <message>
      <source>The game makes no standing dog, and spoils the enemy before it instead.</source>
      <translation>O jogo não cria um cão parado e, em vez disso, estraga o inimigo anterior.</translation>
    </message>
    <message>
      <source>The game never fires a %1.</source>
      <translation>O jogo nunca dispara um gatilho do tipo “%1”.</translation>
    </message>
    <message>
      <source>The game reads strings 0 to %1 of a block, so block %2 cannot have a string %3.</source>
      <translation>O jogo lê os textos de 0 a %1 de um bloco, então o bloco %2 não pode ter um texto %3.</translation>
    </message>
    <message>
      <source>The game shows %1 answers of %2 characters at most.</source>
      <translation>O jogo mostra no máximo %1 respostas de %2 caracteres.</translation>
    </message>
    <message>
      <source>The game shows the change in a new game, after it has been started afresh. Existing saves keep their own levels.</source>
      <translation>A alteração aparece em um novo jogo, depois de reiniciar o programa do jogo. Os jogos salvos existentes mantêm seus próprios níveis.</translation>
    </message>
    <message>
      <source>The game shows the change once the file is copied over LEV.ARK in a save folder, or in DATA for new games.</source>
      <translation>O jogo mostra a alteração quando o arquivo é copiado sobre o LEV.ARK de uma pasta de jogo salvo, ou de DATA para novos jogos.</translation>
    </message>
    <message>
      <source>The game shows the change when you restore slot %1.</source>
      <translation>O jogo mostra a alteração quando você carrega o slot %1.</translation>
    </message>
    <message>
      <source>The game stopped with an error.</source>
      <translation>O jogo parou com um erro.</translation>
    </message>
    <message>
      <source>The game stops at another trap or trigger in the same object before it finds the %1.</source>
      <translation>O jogo para em outra armadilha ou gatilho do mesmo objeto antes de encontrar “%1”.</translation>
    </message>
    <message>
      <source>The game works it out afresh at each new character level.</source>
      <translation>O jogo recalcula este valor a cada novo nível do personagem.</translation>
    </message>
    <message>
      <source>The game's program, %1, is not with these levels. The game is sold by GOG and Steam. Once it is installed, choose its folder with File &gt; Use the Game's Art.</source>
      <translation>O programa do jogo, %1, não está junto destes níveis. O jogo é vendido no GOG e no Steam. Depois de instalá-lo, escolha sua pasta em Arquivo &gt; Usar a arte do jogo.</translation>
    </message>
    <message>
      <source>The game's text can use %1 different characters, so there is no room for %2.</source>
      <translation>O texto do jogo pode usar %1 caracteres diferentes, então não há espaço para %2.</translation>
    </message>
    <message>
      <source>The game's text cannot hold %1, which its fonts lack.</source>
      <translation>O texto do jogo não pode conter %1, que falta em suas fontes.</translation>
    </message>
    <message>
      <source>The game's text cannot hold %1.</source>
      <translation>O texto do jogo não pode conter %1.</translation>
    </message>
    <message>
      <source>The game's text is in DATA/STRINGS.PAK, which was not found.
Open the game's whole folder to edit it.</source>
      <translation>O texto do jogo fica em DATA/STRINGS.PAK, que não foi encontrado.
Abra a pasta inteira do jogo para editá-lo.</translation>
    </message>
    <message>
      <source>The gazer is dead</source>
      <translation>O observador está morto</translation>
    </message>
    <message>
      <source>The global at address %1</source>
      <translation>A global no endereço %1</translation>
    </message>
    <message>
      <source>The import %1 has no elements, which ends the table for the game.</source>
      <translation>A importação %1 não tem elementos, o que, para o jogo, encerra a tabela.</translation>
    </message>
    <message>
      <source>The imported functions must be numbered from 0 without gaps, and %1 is not.</source>
      <translation>As funções importadas devem ser numeradas a partir de 0, sem lacunas, e %1 não está.</translation>
    </message>
    <message>
      <source>The invasion has begun</source>
      <translation>A invasão começou</translation>
    </message>
    <message>
      <source>The inventory has changed, and its weight cannot be worked out without the game's COMOBJ.DAT. Choose File &gt; Use the Game's Art, or set the weight on the Player page.</source>
      <translation>O inventário mudou, e seu peso não pode ser calculado sem o COMOBJ.DAT do jogo. Escolha Arquivo &gt; Usar a arte do jogo ou defina o peso na página Jogador.</translation>
    </message>
    <message>
      <source>The inventory has no place %1. Its places are %2 to %3.</source>
      <translation>O inventário não tem o lugar %1. Seus lugares vão de %2 a %3.</translation>
    </message>
    <message>
      <source>The inventory holds the %1, which the player cannot carry.</source>
      <translation>O inventário contém “%1”, que o jogador não pode carregar.</translation>
    </message>
    <message>
      <source>The inventory is kept as it is. Look under File &gt; Backups.</source>
      <translation>O inventário é mantido como está. Veja em Arquivo &gt; Backups.</translation>
    </message>
    <message>
      <source>The last level must stay.</source>
      <translation>O último nível deve ser mantido.</translation>
    </message>
    <message>
      <source>The last map cannot be removed.</source>
      <translation>O último mapa não pode ser removido.</translation>
    </message>
    <message>
      <source>The level file is damaged: %1.</source>
      <translation>O arquivo de níveis está danificado: %1.</translation>
    </message>
    <message>
      <source>The level file misstates how much room its blocks have, so the game ruins it when it saves.</source>
      <translation>O arquivo de níveis informa errado o espaço de seus blocos, então o jogo o estraga ao salvar.</translation>
    </message>
    <message>
      <source>The level has no free slot for another critter.</source>
      <translation>O nível não tem slot livre para outra criatura.</translation>
    </message>
    <message>
      <source>The level has no free slot for another object.</source>
      <translation>O nível não tem slot livre para outro objeto.</translation>
    </message>
    <message>
      <source>The level has no free texture entry for %1, so its first one stands in.</source>
      <translation>O nível não tem entrada de textura livre para %1, então a primeira é usada no lugar.</translation>
    </message>
    <message numerus="yes">
      <source>The level has only %n free critter slot(s), which missiles and spells need too.</source>
      <translation>
        <numerusform>O nível só tem %n slot de criatura livre, e projéteis e feitiços também precisam deles.</numerusform>
        <numerusform>O nível só tem %n slots de criatura livres, e projéteis e feitiços também precisam deles.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>The level has only %n free object slot(s). When they run out, the game deletes distant objects.</source>
      <translation>
        <numerusform>O nível só tem %n slot de objeto livre. Quando eles acabam, o jogo exclui objetos distantes.</numerusform>
        <numerusform>O nível só tem %n slots de objeto livres. Quando eles acabam, o jogo exclui objetos distantes.</numerusform>
      </translation>
    </message>
    <message>
      <source>The level's list of active objects is damaged. Fix that first, in the Problems panel.</source>
      <translation>A lista de objetos ativos do nível está danificada. Corrija isso primeiro, no painel Problemas.</translation>
    </message>
    <message>
      <source>The level's list of free slots is damaged. Fix that first, in the Problems panel.</source>
      <translation>A lista de slots livres do nível está danificada. Corrija isso primeiro, no painel Problemas.</translation>
    </message>
    <message>
      <source>The levels could not be exported.</source>
      <translation>Não foi possível exportar os níveis.</translation>
    </message>
    <message>
      <source>The list of active objects names slot %1, which is on no tile.</source>
      <translation>A lista de objetos ativos cita o slot %1, que não está em nenhuma célula.</translation>
    </message>
    <message>
      <source>The list of active objects names the %1 twice.</source>
      <translation>A lista de objetos ativos cita o objeto “%1” duas vezes.</translation>
    </message>
    <message>
      <source>The list of animations names slot %1, which holds no object.</source>
      <translation>A lista de animações cita o slot %1, que não contém objeto.</translation>
    </message>
    <message>
      <source>The list of free critter slots names %1, which is none.</source>
      <translation>A lista de slots de criatura livres cita %1, que não é um deles.</translation>
    </message>
    <message>
      <source>The list of free object slots names %1, which is none.</source>
      <translation>A lista de slots de objeto livres cita %1, que não é um deles.</translation>
    </message>
    <message>
      <source>The list of timers names slot %1, which holds no object.</source>
      <translation>A lista de temporizadores cita o slot %1, que não contém objeto.</translation>
    </message>
    <message>
      <source>The map has %1 notes. When the game saves them, it garbles all but the first %2.</source>
      <translation>O mapa tem %1 notas. Ao salvá-las, o jogo corrompe todas menos as primeiras %2.</translation>
    </message>
    <message numerus="yes">
      <source>The map has %n room(s).</source>
      <translation>
        <numerusform>O mapa tem %n sala.</numerusform>
        <numerusform>O mapa tem %n salas.</numerusform>
      </translation>
    </message>
    <message>
      <source>The map has no exit. It needs a lift switch that the player can face to the east or west.</source>
      <translation>O mapa não tem saída. Ele precisa de um interruptor de elevador que o jogador possa acionar voltado para leste ou oeste.</translation>
    </message>
    <message>
      <source>The map has no key for this %1.</source>
      <translation>O mapa não tem chave para esta %1.</translation>
    </message>
    <message>
      <source>The map has no start. Place one from the palette.</source>
      <translation>O mapa não tem início. Coloque um pela paleta.</translation>
    </message>
    <message>
      <source>The map's font has capitals only.</source>
      <translation>A fonte do mapa só tem maiúsculas.</translation>
    </message>
    <message>
      <source>The maps of this game are numbered from 1 to %1.</source>
      <translation>Os mapas deste jogo são numerados de 1 a %1.</translation>
    </message>
    <message>
      <source>The marker at the end of the level is wrong, so the game stops with error A003.</source>
      <translation>O marcador no fim do nível está errado, então o jogo para com o erro A003.</translation>
    </message>
    <message>
      <source>The menu has no answer to choose, so the game would wait for ever.</source>
      <translation>O menu não tem resposta a escolher, então o jogo esperaria para sempre.</translation>
    </message>
    <message>
      <source>The mod cannot be applied.</source>
      <translation>O mod não pode ser aplicado.</translation>
    </message>
    <message>
      <source>The mod could not be written.</source>
      <translation>Não foi possível gravar o mod.</translation>
    </message>
    <message numerus="yes">
      <source>The mod holds %n edit(s) to this base, and nothing that is unchanged.</source>
      <translation>
        <numerusform>O mod contém %n edição desta base e nada que esteja inalterado.</numerusform>
        <numerusform>O mod contém %n edições desta base e nada que esteja inalterado.</numerusform>
      </translation>
    </message>
    <message>
      <source>The mod “%1”</source>
      <translation>O mod “%1”</translation>
    </message>
    <message>
      <source>The name %1 is taken.</source>
      <translation>O nome %1 já está em uso.</translation>
    </message>
    <message>
      <source>The name of the import %1 is longer than %2 characters.</source>
      <translation>O nome da importação %1 tem mais de %2 caracteres.</translation>
    </message>
    <message>
      <source>The names are those of Underworld II.</source>
      <translation>Os nomes são os de Underworld II.</translation>
    </message>
    <message>
      <source>The new-game data</source>
      <translation>Dados de novo jogo</translation>
    </message>
    <message>
      <source>The new-game data is offered here once the editor knows the game's folder: see File &gt; Use the Game's Art.</source>
      <translation>Os dados de novo jogo são oferecidos aqui quando o editor conhece a pasta do jogo: veja Arquivo &gt; Usar a arte do jogo.</translation>
    </message>
    <message>
      <source>The next new chunk is number %1.</source>
      <translation>O próximo chunk novo é o número %1.</translation>
    </message>
    <message>
      <source>The next note is number %1.</source>
      <translation>A próxima nota é a de número %1.</translation>
    </message>
    <message>
      <source>The next row of clock %1 is number %2.</source>
      <translation>A próxima linha do relógio %1 é a de número %2.</translation>
    </message>
    <message>
      <source>The number of its characters</source>
      <translation>O número de seus caracteres</translation>
    </message>
    <message>
      <source>The number that it spells</source>
      <translation>O número escrito nele</translation>
    </message>
    <message>
      <source>The object list at %1 loops or crosses another. Fix that first, in the Problems panel.</source>
      <translation>A lista de objetos em %1 forma um ciclo ou cruza outra. Corrija isso primeiro, no painel Problemas.</translation>
    </message>
    <message>
      <source>The object list there loops or crosses another. Fix that first, in the Problems panel.</source>
      <translation>A lista de objetos ali forma um ciclo ou cruza outra. Corrija isso primeiro, no painel Problemas.</translation>
    </message>
    <message>
      <source>The object that it points at is not there.</source>
      <translation>O objeto para o qual ele aponta não está lá.</translation>
    </message>
    <message>
      <source>The object that should hold it is not there.</source>
      <translation>O objeto que deveria contê-lo não está lá.</translation>
    </message>
    <message>
      <source>The offered object of that item, or 0</source>
      <translation>O objeto oferecido desse item, ou 0</translation>
    </message>
    <message>
      <source>The old Bliy Skup is dead</source>
      <translation>O velho Bliy Skup está morto</translation>
    </message>
    <message>
      <source>The other view shows what has been applied. Mend this text first, or discard it.</source>
      <translation>A outra vista mostra o que foi aplicado. Corrija este texto primeiro ou descarte-o.</translation>
    </message>
    <message>
      <source>The pattern of the 16 by 16 tiles around it</source>
      <translation>O padrão das 16 por 16 células ao redor</translation>
    </message>
    <message>
      <source>The picture could not be exported.</source>
      <translation>Não foi possível exportar a imagem.</translation>
    </message>
    <message>
      <source>The picture has %1 × %2 pixels, and must have %3 × %4.</source>
      <translation>A imagem tem %1 × %2 pixels, mas deve ter %3 × %4.</translation>
    </message>
    <message>
      <source>The picture has %1 × %2 pixels, and the format holds at most %3 × %4.</source>
      <translation>A imagem tem %1 × %2 pixels, e o formato comporta no máximo %3 × %4.</translation>
    </message>
    <message>
      <source>The picture has transparent pixels, which this one cannot have.</source>
      <translation>A imagem tem pixels transparentes, que esta não pode ter.</translation>
    </message>
    <message>
      <source>The picture must be 1 to %1 pixels a side. Choose another tile size or region.</source>
      <translation>A imagem deve ter de 1 a %1 pixels de lado. Escolha outro tamanho de célula ou outra região.</translation>
    </message>
    <message>
      <source>The picture packs into %1 words, and the game has room for %2. Make it smaller or plainer.</source>
      <translation>A imagem compactada tem %1 palavras, e o jogo tem espaço para %2. Torne-a menor ou mais simples.</translation>
    </message>
    <message>
      <source>The picture takes %1 bytes, and the game has room for %2.</source>
      <translation>A imagem ocupa %1 bytes, e o jogo tem espaço para %2.</translation>
    </message>
    <message>
      <source>The picture unpacks to %1 pixels, and the game has room for %2. Make it smaller.</source>
      <translation>A imagem descompactada tem %1 pixels, e o jogo tem espaço para %2. Torne-a menor.</translation>
    </message>
    <message>
      <source>The pictures of this game are drawn from one side, so a region cannot be flipped or rotated.</source>
      <translation>As imagens deste jogo são desenhadas de um só lado, por isso uma região não pode ser espelhada nem girada.</translation>
    </message>
    <message>
      <source>The player appraises the deal</source>
      <translation>O jogador avalia o negócio</translation>
    </message>
    <message>
      <source>The player begins here, facing %1.</source>
      <translation>O jogador começa aqui, voltado para o %1.</translation>
    </message>
    <message numerus="yes">
      <source>The player can reach %n open tile(s) on the border, and look out of the map.</source>
      <translation>
        <numerusform>O jogador pode alcançar %n célula aberta na borda e olhar para fora do mapa.</numerusform>
        <numerusform>O jogador pode alcançar %n células abertas na borda e olhar para fora do mapa.</numerusform>
      </translation>
    </message>
    <message>
      <source>The player cannot carry the %1.</source>
      <translation>O jogador não pode carregar “%1”.</translation>
    </message>
    <message>
      <source>The player cannot stand on tile %1. Choose an open tile.</source>
      <translation>O jogador não pode ficar na célula %1. Escolha uma célula aberta.</translation>
    </message>
    <message>
      <source>The player carries %1 stones and can carry %2, so nothing more can be picked up.</source>
      <translation>O jogador carrega %1 stones e aguenta %2, então não pode pegar mais nada.</translation>
    </message>
    <message numerus="yes">
      <source>The player carries %n object(s), but the level has free slots for only %1.</source>
      <translation>
        <numerusform>O jogador carrega %n objeto, mas o nível só tem slots livres para %1.</numerusform>
        <numerusform>O jogador carrega %n objetos, mas o nível só tem slots livres para %1.</numerusform>
      </translation>
    </message>
    <message>
      <source>The player carries nothing. Choose an item from the list, and add it.</source>
      <translation>O jogador não carrega nada. Escolha um item da lista e adicione-o.</translation>
    </message>
    <message>
      <source>The player carries the %1 in no place of its own, so the game never shows it.</source>
      <translation>O jogador carrega o objeto “%1” sem um lugar próprio, então o jogo nunca o mostra.</translation>
    </message>
    <message>
      <source>The player declines the deal</source>
      <translation>O jogador recusa o negócio</translation>
    </message>
    <message>
      <source>The player demands the goods; 1 if the talker yields</source>
      <translation>O jogador exige as mercadorias; 1 se o interlocutor ceder</translation>
    </message>
    <message>
      <source>The player has no free place.</source>
      <translation>O jogador não tem lugar livre.</translation>
    </message>
    <message>
      <source>The player is on level %1, so it must stay.</source>
      <translation>O jogador está no nível %1, que por isso deve ser mantido.</translation>
    </message>
    <message>
      <source>The player needs a name.</source>
      <translation>O jogador precisa de um nome.</translation>
    </message>
    <message>
      <source>The player starts in this room. Drag on the rock to carve the next one.</source>
      <translation>O jogador começa nesta sala. Arraste sobre a rocha para escavar a próxima.</translation>
    </message>
    <message>
      <source>The project does not have that problem.</source>
      <translation>O projeto não tem esse problema.</translation>
    </message>
    <message>
      <source>The recipe needs “%1”.</source>
      <translation>A receita precisa de “%1”.</translation>
    </message>
    <message>
      <source>The records of %1 are out of order, so the game misses some.</source>
      <translation>Os registros de %1 estão fora de ordem, então o jogo deixa de achar alguns.</translation>
    </message>
    <message>
      <source>The region must lie within the map, which has %1 by %2 tiles.</source>
      <translation>A região deve estar dentro do mapa, que tem %1 por %2 células.</translation>
    </message>
    <message>
      <source>The rest is applied. Undo takes all of it back.</source>
      <translation>O restante é aplicado. Desfazer reverte tudo.</translation>
    </message>
    <message>
      <source>The rows of this table are fixed.</source>
      <translation>As linhas desta tabela são fixas.</translation>
    </message>
    <message numerus="yes">
      <source>The same goes for %n tile(s) beside it.</source>
      <translation>
        <numerusform>O mesmo vale para %n célula ao lado.</numerusform>
        <numerusform>O mesmo vale para %n células ao lado.</numerusform>
      </translation>
    </message>
    <message>
      <source>The sample cannot be written.</source>
      <translation>O exemplo não pode ser gravado.</translation>
    </message>
    <message>
      <source>The saved files</source>
      <translation>Os arquivos salvos</translation>
    </message>
    <message>
      <source>The saved player stands on this tile, which is solid rock.</source>
      <translation>O jogador salvo está nesta célula, que é rocha sólida.</translation>
    </message>
    <message>
      <source>The saved player stands under the floor of this tile.</source>
      <translation>O jogador salvo está sob o piso desta célula.</translation>
    </message>
    <message>
      <source>The savegame has no readable file DESC, so the game does not list it.</source>
      <translation>O jogo salvo não tem um arquivo DESC legível, então o jogo não o lista.</translation>
    </message>
    <message>
      <source>The schedule of clock %1 has no row %2.</source>
      <translation>A agenda do relógio %1 não tem a linha %2.</translation>
    </message>
    <message>
      <source>The schedule of clock %1 is full.</source>
      <translation>A agenda do relógio %1 está cheia.</translation>
    </message>
    <message>
      <source>The script cannot be read.</source>
      <translation>O script não pode ser lido.</translation>
    </message>
    <message>
      <source>The script could not be saved.</source>
      <translation>Não foi possível salvar o script.</translation>
    </message>
    <message>
      <source>The script is running.</source>
      <translation>O script está em execução.</translation>
    </message>
    <message>
      <source>The script was cancelled, and nothing has changed.</source>
      <translation>O script foi cancelado, e nada mudou.</translation>
    </message>
    <message>
      <source>The search succeeds</source>
      <translation>A busca tem êxito</translation>
    </message>
    <message>
      <source>The sentence above says what it does to a quest flag.</source>
      <translation>A frase acima diz o que ela faz com uma flag de missão.</translation>
    </message>
    <message>
      <source>The servants are restless</source>
      <translation>Os criados estão inquietos</translation>
    </message>
    <message>
      <source>The servants strike</source>
      <translation>Os criados estão em greve</translation>
    </message>
    <message>
      <source>The sheet “%1” has no row %2.</source>
      <translation>A planilha “%1” não tem a linha %2.</translation>
    </message>
    <message>
      <source>The size of the stack</source>
      <translation>O tamanho da pilha</translation>
    </message>
    <message>
      <source>The slot of the %1 is listed as free, so the game will overwrite it.</source>
      <translation>O slot do objeto “%1” consta como livre, então o jogo vai sobrescrevê-lo.</translation>
    </message>
    <message>
      <source>The sound is empty.</source>
      <translation>O som está vazio.</translation>
    </message>
    <message>
      <source>The sound, the strength or the colour</source>
      <translation>O som, a força ou a cor</translation>
    </message>
    <message>
      <source>The stack is full: it holds %1 words.</source>
      <translation>A pilha está cheia: ela comporta %1 palavras.</translation>
    </message>
    <message>
      <source>The stairs at %1 need an open tile beside them to arrive on.</source>
      <translation>A escada em %1 precisa de uma célula aberta ao lado para a chegada.</translation>
    </message>
    <message>
      <source>The stamp could not be deleted.</source>
      <translation>Não foi possível excluir o carimbo.</translation>
    </message>
    <message>
      <source>The stamp could not be kept.</source>
      <translation>Não foi possível guardar o carimbo.</translation>
    </message>
    <message>
      <source>The start was left out, since the map has one.</source>
      <translation>O início ficou de fora, pois o mapa já tem um.</translation>
    </message>
    <message>
      <source>The strike is over</source>
      <translation>A greve acabou</translation>
    </message>
    <message>
      <source>The string has no closing quote on its line.</source>
      <translation>O texto não tem aspas de fechamento em sua linha.</translation>
    </message>
    <message>
      <source>The switch at %1 is in use. Each lever needs a tile of its own.</source>
      <translation>O interruptor em %1 está em uso. Cada alavanca precisa de sua própria célula.</translation>
    </message>
    <message>
      <source>The table of chunks is full, so no place can be made unique.</source>
      <translation>A tabela de chunks está cheia, então nenhum lugar pode se tornar único.</translation>
    </message>
    <message>
      <source>The table of chunks is full. The Problems panel can drop those that no place uses.</source>
      <translation>A tabela de chunks está cheia. O painel Problemas pode descartar os que não são usados.</translation>
    </message>
    <message>
      <source>The table “%1” has no row %2.</source>
      <translation>A tabela “%1” não tem a linha %2.</translation>
    </message>
    <message>
      <source>The talker gives up the goods laid out</source>
      <translation>O interlocutor entrega as mercadorias expostas</translation>
    </message>
    <message>
      <source>The talker's object at that position, from 0</source>
      <translation>O objeto do interlocutor nessa posição, a partir de 0</translation>
    </message>
    <message>
      <source>The teleport at %1 came without its destination, and still leads to %2. Check that tile.</source>
      <translation>O teletransporte em %1 veio sem o destino e ainda leva a %2. Confira essa célula.</translation>
    </message>
    <message>
      <source>The teleport at %1 came without its destination, so it leads to %2 on level %3.</source>
      <translation>O teletransporte em %1 veio sem o destino, então leva a %2 no nível %3.</translation>
    </message>
    <message>
      <source>The teleport leads into rock at %1 on level %2, and the game does not look beside it.</source>
      <translation>O teletransporte leva para dentro da rocha em %1 no nível %2, e o jogo não procura ao lado.</translation>
    </message>
    <message>
      <source>The teleport leads to %1 on level %2, where there is no room to land.</source>
      <translation>O teletransporte leva a %1 no nível %2, onde não há espaço para chegar.</translation>
    </message>
    <message>
      <source>The teleport leads to level %1, which does not exist, so the game stops with error A003.</source>
      <translation>O teletransporte leva ao nível %1, que não existe, então o jogo para com o erro A003.</translation>
    </message>
    <message>
      <source>The text cannot be edited. %1</source>
      <translation>O texto não pode ser editado. %1</translation>
    </message>
    <message>
      <source>The text of a map note has no end, which garbles or crashes the map screen.</source>
      <translation>O texto de uma nota do mapa não tem fim, o que embaralha ou trava a tela do mapa.</translation>
    </message>
    <message>
      <source>The text of “%1” is over 64 KiB, and cannot be saved. Shorten it.</source>
      <translation>O texto de “%1” passa de 64 KiB e não pode ser salvo. Encurte-o.</translation>
    </message>
    <message>
      <source>The text that suits the count</source>
      <translation>O texto adequado à quantidade</translation>
    </message>
    <message>
      <source>The text that suits the player</source>
      <translation>O texto adequado ao jogador</translation>
    </message>
    <message>
      <source>The text that the player types</source>
      <translation>O texto que o jogador digita</translation>
    </message>
    <message>
      <source>The text was not exported.</source>
      <translation>O texto não foi exportado.</translation>
    </message>
    <message>
      <source>The texture mapping has no entry %1.</source>
      <translation>O mapeamento de texturas não tem a entrada %1.</translation>
    </message>
    <message>
      <source>The texture of the %1 is not one of the level's.</source>
      <translation>A textura do objeto “%1” não é uma das do nível.</translation>
    </message>
    <message>
      <source>The tile has a shape that the game does not know.</source>
      <translation>A célula tem uma forma que o jogo não conhece.</translation>
    </message>
    <message>
      <source>The tile is open at the edge of the map, so things can leave it.</source>
      <translation>A célula está aberta na borda do mapa, então as coisas podem sair dele.</translation>
    </message>
    <message>
      <source>The tile or its traps have changed, and %1 relies on it.</source>
      <translation>A célula ou suas armadilhas mudaram, e %1 depende dela.</translation>
    </message>
    <message>
      <source>The tile that opens must be rock, and next to the tile in front of it.</source>
      <translation>A célula que se abre deve ser rocha e vizinha da célula à sua frente.</translation>
    </message>
    <message>
      <source>The tile's floor texture is not one of the level's %1.</source>
      <translation>A textura de piso da célula não é uma das %1 do nível.</translation>
    </message>
    <message>
      <source>The tile's wall texture is not one of the level's %1.</source>
      <translation>A textura de parede da célula não é uma das %1 do nível.</translation>
    </message>
    <message>
      <source>The tiles of this game have no heights or diagonals.</source>
      <translation>As células deste jogo não têm alturas nem diagonais.</translation>
    </message>
    <message>
      <source>The trap at %1 deletes this object, so it must lie directly on a tile.</source>
      <translation>A armadilha em %1 exclui este objeto, por isso ele deve ficar diretamente em uma célula.</translation>
    </message>
    <message>
      <source>The trap cannot store %1 exactly. At this size it counts in steps of %2.</source>
      <translation>A armadilha não pode guardar %1 com exatidão. Nessa grandeza, ela conta em passos de %2.</translation>
    </message>
    <message>
      <source>The trap moves there, where the game looks for it.</source>
      <translation>A armadilha vai para lá, onde o jogo a procura.</translation>
    </message>
    <message>
      <source>The trap that deletes the %1 can run twice, and then frees a slot that is no longer its victim's.</source>
      <translation>A armadilha que exclui “%1” pode agir duas vezes, e então libera um slot que não é mais o de sua vítima.</translation>
    </message>
    <message>
      <source>The trap that deletes the %1 looks for it at %2, where it does not lie.</source>
      <translation>A armadilha que exclui o objeto “%1” o procura em %2, onde ele não está.</translation>
    </message>
    <message>
      <source>The trap's area leaves the map.</source>
      <translation>A área da armadilha sai do mapa.</translation>
    </message>
    <message>
      <source>The trigger at %1 aims outside the copied tiles, at %2. Check that tile.</source>
      <translation>O gatilho em %1 aponta para fora das células copiadas, para %2. Confira essa célula.</translation>
    </message>
    <message>
      <source>The troll is free</source>
      <translation>O troll está livre</translation>
    </message>
    <message>
      <source>The value's position from 1, or 0</source>
      <translation>A posição do valor, a partir de 1, ou 0</translation>
    </message>
    <message>
      <source>The variables and menus of %1 do not fit on the game's stack.</source>
      <translation>As variáveis e os menus de %1 não cabem na pilha do jogo.</translation>
    </message>
    <message>
      <source>The vorz attack</source>
      <translation>Os vorz atacam</translation>
    </message>
    <message>
      <source>The weight follows from the inventory, which has changed.</source>
      <translation>O peso decorre do inventário, que mudou.</translation>
    </message>
    <message>
      <source>The world</source>
      <translation>O mundo</translation>
    </message>
    <message>
      <source>The “@{” in the string is never closed.</source>
      <translation>O “@{” no texto nunca é fechado.</translation>
    </message>
    <message>
      <source>The&amp;me</source>
      <translation>&amp;Tema</translation>
    </message>
    <message>
      <source>Their first originals are kept as backups.</source>
      <translation>Os primeiros originais são mantidos como backups.</translation>
    </message>
    <message>
      <source>Theme: %1</source>
      <translation>Tema: %1</translation>
    </message>
    <message>
      <source>There are %1 chunks. Exult takes them, but the DOS games have room for %2.</source>
      <translation>Há %1 chunks. O Exult os aceita, mas os jogos de DOS têm espaço para %2.</translation>
    </message>
    <message>
      <source>There are %1 doors. The game quits with more than %2.</source>
      <translation>Há %1 portas. O jogo fecha com mais de %2.</translation>
    </message>
    <message>
      <source>There are %1 enemies and dead guards on the hardest setting. The game quits with more than %2.</source>
      <translation>Há %1 inimigos e guardas mortos na maior dificuldade. O jogo fecha com mais de %2.</translation>
    </message>
    <message>
      <source>There are %1 items and pieces of scenery. The game quits with more than %2.</source>
      <translation>Há %1 itens e peças de cenário. O jogo fecha com mais de %2.</translation>
    </message>
    <message>
      <source>There are no tiles to copy.</source>
      <translation>Não há células para copiar.</translation>
    </message>
    <message>
      <source>There are none yet. One is made each time that you save.</source>
      <translation>Ainda não há nenhum. Um é feito cada vez que você salva.</translation>
    </message>
    <message>
      <source>There can be no string block %1.</source>
      <translation>Não pode haver um bloco de textos %1.</translation>
    </message>
    <message>
      <source>There is a door at %1 already.</source>
      <translation>Já existe uma porta em %1.</translation>
    </message>
    <message>
      <source>There is a door in the way.</source>
      <translation>Há uma porta no caminho.</translation>
    </message>
    <message>
      <source>There is a level %1 already.</source>
      <translation>Já existe um nível %1.</translation>
    </message>
    <message>
      <source>There is a map %1 already.</source>
      <translation>Já existe um mapa %1.</translation>
    </message>
    <message>
      <source>There is a wall in the way.</source>
      <translation>Há uma parede no caminho.</translation>
    </message>
    <message>
      <source>There is no CNV.ARK to hold conversations. Open the game's folder.</source>
      <translation>Não há CNV.ARK para guardar conversas. Abra a pasta do jogo.</translation>
    </message>
    <message>
      <source>There is no SCD.ARK beside these levels. Open the game's folder or a savegame.</source>
      <translation>Não há SCD.ARK junto destes níveis. Abra a pasta do jogo ou um jogo salvo.</translation>
    </message>
    <message>
      <source>There is no STRINGS.PAK to hold the text. Open the game's folder.</source>
      <translation>Não há STRINGS.PAK para guardar o texto. Abra a pasta do jogo.</translation>
    </message>
    <message>
      <source>There is no audio device. Export it to listen elsewhere.</source>
      <translation>Não há dispositivo de áudio. Exporte para ouvir em outro lugar.</translation>
    </message>
    <message>
      <source>There is no chunk %1.</source>
      <translation>Não existe o chunk %1.</translation>
    </message>
    <message>
      <source>There is no conflict. Undo takes all of it back.</source>
      <translation>Não há conflito. Desfazer reverte tudo.</translation>
    </message>
    <message>
      <source>There is no conversation %1.</source>
      <translation>Não existe a conversa %1.</translation>
    </message>
    <message>
      <source>There is no field “%1”.</source>
      <translation>Não existe o campo “%1”.</translation>
    </message>
    <message>
      <source>There is no function %1.</source>
      <translation>Não existe a função %1.</translation>
    </message>
    <message>
      <source>There is no instruction %1.</source>
      <translation>Não existe a instrução %1.</translation>
    </message>
    <message>
      <source>There is no label %1.</source>
      <translation>Não existe o rótulo %1.</translation>
    </message>
    <message>
      <source>There is no level %1 for the player to go to.</source>
      <translation>Não existe um nível %1 para onde o jogador possa ir.</translation>
    </message>
    <message>
      <source>There is no level %1.</source>
      <translation>Não existe o nível %1.</translation>
    </message>
    <message>
      <source>There is no object with the code %1.</source>
      <translation>Não há objeto com o código %1.</translation>
    </message>
    <message>
      <source>There is no sample of a game called “%1”.</source>
      <translation>Não há exemplo de um jogo chamado “%1”.</translation>
    </message>
    <message>
      <source>There is no shape %1.</source>
      <translation>Não existe a forma %1.</translation>
    </message>
    <message>
      <source>There is no sheet “%1”. There are: %2.</source>
      <translation>Não existe a planilha “%1”. Existem: %2.</translation>
    </message>
    <message>
      <source>There is no such row.</source>
      <translation>Essa linha não existe.</translation>
    </message>
    <message>
      <source>There is no such screen.</source>
      <translation>Essa tela não existe.</translation>
    </message>
    <message>
      <source>There is no variable %1. Declare it with “var” or “global”.</source>
      <translation>Não existe a variável %1. Declare-a com “var” ou “global”.</translation>
    </message>
    <message>
      <source>There is no wall to push here, so this secret can never be found.</source>
      <translation>Não há parede para empurrar aqui, então este segredo nunca poderá ser encontrado.</translation>
    </message>
    <message>
      <source>There is none</source>
      <translation>Não há nenhum</translation>
    </message>
    <message>
      <source>There is not enough memory for a picture of this size.</source>
      <translation>Não há memória suficiente para uma imagem deste tamanho.</translation>
    </message>
    <message>
      <source>There is nothing here yet. Add a row to begin.</source>
      <translation>Ainda não há nada aqui. Adicione uma linha para começar.</translation>
    </message>
    <message>
      <source>There is nothing here.</source>
      <translation>Não há nada aqui.</translation>
    </message>
    <message>
      <source>There is nothing left of it to fire.</source>
      <translation>Não resta nada para disparar.</translation>
    </message>
    <message>
      <source>There is nothing to recover.</source>
      <translation>Não há nada a recuperar.</translation>
    </message>
    <message>
      <source>There is rock in the way.</source>
      <translation>Há rocha no caminho.</translation>
    </message>
    <message>
      <source>There was nothing to replace.</source>
      <translation>Não havia nada a substituir.</translation>
    </message>
    <message>
      <source>These are the editor's own pictures. Choose the game's folder to see the game's.</source>
      <translation>Estas são as imagens do próprio editor. Escolha a pasta do jogo para ver as dele.</translation>
    </message>
    <message>
      <source>These cannot be compared.</source>
      <translation>Não é possível comparar os dois.</translation>
    </message>
    <message>
      <source>These levels belong to no game folder. Use Save As to keep them elsewhere.</source>
      <translation>Estes níveis não pertencem a nenhuma pasta de jogo. Use Salvar como para guardá-los em outro lugar.</translation>
    </message>
    <message>
      <source>These levels come from a savegame. Items that the player took and critters that were killed stay gone, and doors stay as they were left.</source>
      <translation>Estes níveis vêm de um jogo salvo. Os itens que o jogador pegou e as criaturas mortas não voltam, e as portas ficam como foram deixadas.</translation>
    </message>
    <message>
      <source>These levels lie in no game's folder.</source>
      <translation>Estes níveis não estão na pasta de nenhum jogo.</translation>
    </message>
    <message>
      <source>These two are linked already.</source>
      <translation>Estes dois já estão vinculados.</translation>
    </message>
    <message>
      <source>These two are not linked.</source>
      <translation>Estes dois não estão vinculados.</translation>
    </message>
    <message>
      <source>These were there when the files were opened.</source>
      <translation>Estes já existiam quando os arquivos foram abertos.</translation>
    </message>
    <message>
      <source>They are lost if you do not.</source>
      <translation>Se você não salvar, elas serão perdidas.</translation>
    </message>
    <message>
      <source>They can be looked at. To change them, the editor offers to unpack the game.</source>
      <translation>Podem ser vistos. Para alterá-los, o editor se oferece para extrair o jogo.</translation>
    </message>
    <message>
      <source>They cannot be recovered now. %1</source>
      <translation>Elas não podem ser recuperadas agora. %1</translation>
    </message>
    <message>
      <source>They were made to %1, and last kept on %2.</source>
      <translation>Elas foram feitas em %1 e guardadas pela última vez em %2.</translation>
    </message>
    <message>
      <source>Third lever</source>
      <translation>Terceira alavanca</translation>
    </message>
    <message>
      <source>This already sets off a trap that ends its chain, and so would the new one. The game cannot run both from one trigger.</source>
      <translation>Isto já dispara uma armadilha que encerra a cadeia, e a nova também a encerraria. O jogo não pode executar as duas com um só gatilho.</translation>
    </message>
    <message>
      <source>This cannot be opened.</source>
      <translation>Não é possível abrir isto.</translation>
    </message>
    <message>
      <source>This cannot be pasted: %1</source>
      <translation>Não é possível colar isto: %1</translation>
    </message>
    <message>
      <source>This cannot be replaced.</source>
      <translation>Isto não pode ser substituído.</translation>
    </message>
    <message>
      <source>This cannot be taken over: %1. %2</source>
      <translation>Não é possível adotar isto: %1. %2</translation>
    </message>
    <message>
      <source>This cannot be undone.</source>
      <translation>Isso não pode ser desfeito.</translation>
    </message>
    <message>
      <source>This door is turned the wrong way for its walls.</source>
      <translation>Esta porta está virada no sentido errado para suas paredes.</translation>
    </message>
    <message>
      <source>This door needs a wall on each side, or the player can walk around it.</source>
      <translation>Esta porta precisa de uma parede de cada lado, ou o jogador poderá contorná-la.</translation>
    </message>
    <message>
      <source>This file cannot be imported.</source>
      <translation>Este arquivo não pode ser importado.</translation>
    </message>
    <message>
      <source>This file cannot hold a level %1.</source>
      <translation>Este arquivo não comporta um nível %1.</translation>
    </message>
    <message>
      <source>This file has room for one level only.</source>
      <translation>Este arquivo só tem espaço para um nível.</translation>
    </message>
    <message>
      <source>This floor has the code %1, which is no area. Standing here corrupts the game's memory.</source>
      <translation>Este piso tem o código %1, que não é uma área. Pisar aqui corrompe a memória do jogo.</translation>
    </message>
    <message>
      <source>This game has no %1.</source>
      <translation>Este jogo não tem %1.</translation>
    </message>
    <message>
      <source>This game has no rock to carve.</source>
      <translation>Este jogo não tem rocha para escavar.</translation>
    </message>
    <message>
      <source>This game has no such trap or trigger.</source>
      <translation>Este jogo não tem essa armadilha ou esse gatilho.</translation>
    </message>
    <message>
      <source>This is not a savegame.</source>
      <translation>Isto não é um jogo salvo.</translation>
    </message>
    <message>
      <source>This is part of its chunk's ground. Paint over it or delete it, and place a fixed object instead.</source>
      <translation>Isto faz parte do chão do chunk. Pinte por cima ou exclua, e coloque um objeto fixo no lugar.</translation>
    </message>
    <message>
      <source>This key cannot be reached, so the door at %1 stays shut.</source>
      <translation>Esta chave não pode ser alcançada, então a porta em %1 fica fechada.</translation>
    </message>
    <message>
      <source>This kind of trigger fires from a tile, not from inside an object.</source>
      <translation>Este tipo de gatilho dispara de uma célula, não de dentro de um objeto.</translation>
    </message>
    <message>
      <source>This level has no door entry free for another texture. Replace one in the Textures panel.</source>
      <translation>Este nível não tem entrada de porta livre para outra textura. Substitua uma no painel Texturas.</translation>
    </message>
    <message>
      <source>This level has no floor entry free for another texture. Replace one in the Textures panel.</source>
      <translation>Este nível não tem entrada de piso livre para outra textura. Substitua uma no painel Texturas.</translation>
    </message>
    <message>
      <source>This level has no objects. Choose one in the object palette, and click the map.</source>
      <translation>Este nível não tem objetos. Escolha um na paleta de objetos e clique no mapa.</translation>
    </message>
    <message>
      <source>This level has no traps. Select a tile or a lever on the map, and press Add.</source>
      <translation>Este nível não tem armadilhas. Selecione uma célula ou uma alavanca no mapa e clique em Adicionar.</translation>
    </message>
    <message>
      <source>This level has no traps. With the link tool, drag from a lever to a door, or choose a recipe.</source>
      <translation>Este nível não tem armadilhas. Com a ferramenta de vínculo, arraste de uma alavanca até uma porta, ou escolha uma receita.</translation>
    </message>
    <message>
      <source>This level has no wall entry free for another texture. Replace one in the Textures panel.</source>
      <translation>Este nível não tem entrada de parede livre para outra textura. Substitua uma no painel Texturas.</translation>
    </message>
    <message>
      <source>This lies inside a wall: %1.</source>
      <translation>Isto está dentro de uma parede: %1.</translation>
    </message>
    <message>
      <source>This link leads to the object's contents. Move objects in or out to change it.</source>
      <translation>Este vínculo leva ao conteúdo do objeto. Ponha ou tire objetos para alterá-lo.</translation>
    </message>
    <message>
      <source>This link points at another object. Use the link tool to change it.</source>
      <translation>Este vínculo aponta para outro objeto. Use a ferramenta Vínculo para alterá-lo.</translation>
    </message>
    <message>
      <source>This map has no start. Place one, or use Play from Here.</source>
      <translation>Este mapa não tem início. Coloque um ou use “Jogar daqui”.</translation>
    </message>
    <message>
      <source>This meaning is uncertain.</source>
      <translation>Este significado é incerto.</translation>
    </message>
    <message>
      <source>This menu needs 1 to %1 answers.</source>
      <translation>Este menu precisa de 1 a %1 respostas.</translation>
    </message>
    <message numerus="yes">
      <source>This needs %n critter slot(s), and the level has %1 free.</source>
      <translation>
        <numerusform>Isto precisa de %n slot de criatura. Livres no nível: %1.</numerusform>
        <numerusform>Isto precisa de %n slots de criatura. Livres no nível: %1.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>This needs %n object slot(s), and the level has %1 free.</source>
      <translation>
        <numerusform>Isto precisa de %n slot de objeto. Livres no nível: %1.</numerusform>
        <numerusform>Isto precisa de %n slots de objeto. Livres no nível: %1.</numerusform>
      </translation>
    </message>
    <message>
      <source>This patrol begins by facing a wall, and the game moves it into that.</source>
      <translation>Esta patrulha começa de frente para uma parede, e o jogo a move para dentro dela.</translation>
    </message>
    <message>
      <source>This room has more than one floor code. Enemies on the other code hear nothing, and may stand frozen or be invisible.</source>
      <translation>Esta sala tem mais de um código de piso. Os inimigos no outro código não ouvem nada e podem ficar paralisados ou invisíveis.</translation>
    </message>
    <message>
      <source>This string is empty. Type its text.</source>
      <translation>Este texto está vazio. Digite o conteúdo.</translation>
    </message>
    <message>
      <source>This table is in DATA/%1, which was not found.
Open the game's whole folder to edit it.</source>
      <translation>Esta tabela fica em DATA/%1, que não foi encontrado.
Abra a pasta inteira do jogo para editá-la.</translation>
    </message>
    <message>
      <source>This trap has a next step, so it cannot also point at an object.</source>
      <translation>Esta armadilha tem um passo seguinte, por isso não pode também apontar para um objeto.</translation>
    </message>
    <message>
      <source>This trap has its next step already. Link from the end of the chain, or unlink that step first.</source>
      <translation>Esta armadilha já tem um próximo passo. Vincule a partir do fim da cadeia ou desvincule esse passo primeiro.</translation>
    </message>
    <message>
      <source>This trap reaches 1 to %1 tiles each way.</source>
      <translation>Esta armadilha alcança de 1 a %1 células em cada direção.</translation>
    </message>
    <message>
      <source>This value is not used. A statement assigns, calls or says something.</source>
      <translation>Este valor não é usado. Um comando atribui, chama ou diz algo.</translation>
    </message>
    <message>
      <source>This wall slides two tiles when it is pushed, and counts as a secret.</source>
      <translation>Esta parede desliza duas células quando é empurrada e conta como um segredo.</translation>
    </message>
    <message>
      <source>This works on whole tiles, and only objects are selected. Drag, turn, duplicate or delete the objects, or select their tiles.</source>
      <translation>Isto age sobre células inteiras, e só há objetos selecionados. Arraste, gire, duplique ou exclua os objetos, ou selecione as células deles.</translation>
    </message>
    <message>
      <source>This “{” is never closed.</source>
      <translation>Esta “{” nunca é fechada.</translation>
    </message>
    <message>
      <source>Those not yet spent</source>
      <translation>Os que ainda não foram gastos</translation>
    </message>
    <message>
      <source>Tile</source>
      <translation>Célula</translation>
    </message>
    <message>
      <source>Tile %1 is on the map's border, which must stay rock.</source>
      <translation>A célula %1 está na borda do mapa, que deve continuar sendo rocha.</translation>
    </message>
    <message>
      <source>Tile %1 is outside the map, which runs from %2 to %3.</source>
      <translation>A célula %1 está fora do mapa, que vai de %2 a %3.</translation>
    </message>
    <message>
      <source>Tile %1 is outside the map.</source>
      <translation>A célula %1 está fora do mapa.</translation>
    </message>
    <message>
      <source>Tile %1 is solid rock. Choose an open one.</source>
      <translation>A célula %1 é rocha sólida. Escolha uma aberta.</translation>
    </message>
    <message>
      <source>Tile %1 lies outside the map.</source>
      <translation>A célula %1 está fora do mapa.</translation>
    </message>
    <message>
      <source>Tile %1 on level %2 is solid rock.</source>
      <translation>A célula %1 do nível %2 é rocha sólida.</translation>
    </message>
    <message>
      <source>Tile Table</source>
      <translation>Tabela de células</translation>
    </message>
    <message>
      <source>Tiles</source>
      <translation>Células</translation>
    </message>
    <message>
      <source>Tiles each way</source>
      <translation>Células por direção</translation>
    </message>
    <message>
      <source>Tiles use the ceiling's entry too, and no floor entry is free to keep their look. Choose Change This Entry on the ceiling to change them with it.</source>
      <translation>Há células que também usam a entrada do teto, e nenhuma entrada de piso está livre para manter a aparência delas. Escolha “Alterar esta entrada” no teto para alterá-las junto.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Tempo</translation>
    </message>
    <message>
      <source>Time of day</source>
      <translation>Hora do dia</translation>
    </message>
    <message>
      <source>Timer</source>
      <translation>Temporizador</translation>
    </message>
    <message>
      <source>Timing and ground</source>
      <translation>Tempo e chão</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Para</translation>
    </message>
    <message>
      <source>To</source>
      <comment>the upper end of a range</comment>
      <translation>Até</translation>
    </message>
    <message>
      <source>To face</source>
      <translation>Voltado para</translation>
    </message>
    <message>
      <source>To keep them, use Save As or Export first.</source>
      <translation>Para mantê-las, use antes “Salvar como” ou “Exportar”.</translation>
    </message>
    <message>
      <source>To level</source>
      <translation>Para o nível</translation>
    </message>
    <message>
      <source>To link the %1 to another level, go there and click its target.</source>
      <translation>Para ligar %1 a outro nível, vá até lá e clique no alvo.</translation>
    </message>
    <message>
      <source>To play from here the editor needs a character. Start the game, save it in any slot, and try again.</source>
      <translation>Para jogar a partir daqui, o editor precisa de um personagem. Inicie o jogo, salve em qualquer slot e tente de novo.</translation>
    </message>
    <message>
      <source>To put it inside, choose the place of the container.</source>
      <translation>Para pôr dentro, escolha o lugar do recipiente.</translation>
    </message>
    <message>
      <source>To tile</source>
      <translation>Para a célula</translation>
    </message>
    <message>
      <source>Tomb of Praecor Loth</source>
      <translation>Tomb of Praecor Loth</translation>
    </message>
    <message>
      <source>Too few arguments: it is %1.</source>
      <translation>Faltam argumentos: o correto é %1.</translation>
    </message>
    <message>
      <source>Top height</source>
      <translation>Altura do topo</translation>
    </message>
    <message>
      <source>Torso</source>
      <translation>Tronco</translation>
    </message>
    <message>
      <source>Torso armour</source>
      <translation>Armadura: tronco</translation>
    </message>
    <message>
      <source>Toughness</source>
      <translation>Robustez</translation>
    </message>
    <message>
      <source>Towards</source>
      <translation>Rumo a</translation>
    </message>
    <message>
      <source>Trader</source>
      <translation>Comerciante</translation>
    </message>
    <message>
      <source>Trans Grosse</source>
      <translation>Trans Grosse</translation>
    </message>
    <message>
      <source>Trans alerted</source>
      <translation>Trans alertado</translation>
    </message>
    <message>
      <source>Trans dies</source>
      <translation>Trans morre</translation>
    </message>
    <message>
      <source>Translations (*.csv *.tsv *.txt *.po);;All files (*)</source>
      <translation>Traduções (*.csv *.tsv *.txt *.po);;Todos os arquivos (*)</translation>
    </message>
    <message>
      <source>Translucent</source>
      <translation>Translúcido</translation>
    </message>
    <message>
      <source>Transparent</source>
      <translation>Transparente</translation>
    </message>
    <message>
      <source>Trap</source>
      <translation>Armadilha</translation>
    </message>
    <message>
      <source>Trap &amp;Graph</source>
      <translation>&amp;Grafo de armadilhas</translation>
    </message>
    <message>
      <source>Trap Graph</source>
      <translation>Grafo de armadilhas</translation>
    </message>
    <message>
      <source>Trap messages</source>
      <translation>Mensagens de armadilhas</translation>
    </message>
    <message>
      <source>Traps</source>
      <translation>Armadilhas</translation>
    </message>
    <message>
      <source>Travel direction</source>
      <translation>Direção de percurso</translation>
    </message>
    <message>
      <source>Treasure</source>
      <translation>Tesouro</translation>
    </message>
    <message>
      <source>Treasure: chance</source>
      <translation>Tesouro: chance</translation>
    </message>
    <message>
      <source>Trigger</source>
      <translation>Gatilho</translation>
    </message>
    <message>
      <source>Trigger events</source>
      <translation>Eventos de gatilho</translation>
    </message>
    <message>
      <source>Triggers</source>
      <translation>Gatilhos</translation>
    </message>
    <message>
      <source>Try the sample</source>
      <translation>Testar o exemplo</translation>
    </message>
    <message>
      <source>Turn %1</source>
      <translation>Girar %1</translation>
    </message>
    <message>
      <source>Turn &amp;Left</source>
      <translation>Virar à &amp;esquerda</translation>
    </message>
    <message>
      <source>Turn &amp;Right</source>
      <translation>Virar à &amp;direita</translation>
    </message>
    <message>
      <source>Turn the door</source>
      <translation>Girar a porta</translation>
    </message>
    <message>
      <source>Turns the player</source>
      <translation>Vira o jogador</translation>
    </message>
    <message>
      <source>Two bytes, and then for each level the time that it has reached and its next row</source>
      <translation>Dois bytes e depois, para cada nível, o tempo que ele atingiu e sua próxima linha</translation>
    </message>
    <message>
      <source>Tyball's death</source>
      <translation>morte de Tyball</translation>
    </message>
    <message>
      <source>Tyball's orb is destroyed</source>
      <translation>Orbe de Tyball destruído</translation>
    </message>
    <message>
      <source>Tym rune</source>
      <translation>runa Tym</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Type a name, or choose a kind or a field, to search all levels.</source>
      <translation>Digite um nome, ou escolha um tipo ou um campo, para buscar em todos os níveis.</translation>
    </message>
    <message>
      <source>Type a shape's name or number to list the objects and chunks that use it.</source>
      <translation>Digite o nome ou o número de uma forma para listar os objetos e chunks que a usam.</translation>
    </message>
    <message>
      <source>Type a tile as x,y, from %1 to %2.</source>
      <translation>Digite uma célula como x,y, de %1 a %2.</translation>
    </message>
    <message>
      <source>Type it here.</source>
      <translation>Digite aqui.</translation>
    </message>
    <message numerus="yes">
      <source>U7CHUNKS has %1 chunks, and the map names a higher one in %n place(s). Paint other chunks there.</source>
      <translation>
        <numerusform>U7CHUNKS tem %1 chunks, e o mapa indica um de número maior em %n lugar. Pinte outros chunks ali.</numerusform>
        <numerusform>U7CHUNKS tem %1 chunks, e o mapa indica um de número maior em %n lugares. Pinte outros chunks ali.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>U7CHUNKS is in the original form, which ends at shape 1023 and frame 31. For %n tile(s) beyond that it is saved in Exult's form, which the DOS games cannot read.</source>
      <translation>
        <numerusform>U7CHUNKS está no formato original, que vai até a forma 1023 e o quadro 31. Por ter %n célula além disso, é salvo no formato do Exult, que os jogos de DOS não leem.</numerusform>
        <numerusform>U7CHUNKS está no formato original, que vai até a forma 1023 e o quadro 31. Por ter %n células além disso, é salvo no formato do Exult, que os jogos de DOS não leem.</numerusform>
      </translation>
    </message>
    <message>
      <source>UW1's level file cannot be without a level. Clear it instead.</source>
      <translation>O arquivo de níveis do UW1 não pode ficar com um nível faltando. Em vez disso, limpe-o.</translation>
    </message>
    <message>
      <source>Ubermutant</source>
      <translation>Ubermutant</translation>
    </message>
    <message>
      <source>Ubermutant dies</source>
      <translation>Ubermutant morre</translation>
    </message>
    <message>
      <source>Ultima Underworld</source>
      <translation>Ultima Underworld</translation>
    </message>
    <message>
      <source>Ultima Underworld II</source>
      <translation>Ultima Underworld II</translation>
    </message>
    <message>
      <source>Ultima VII</source>
      <translation>Ultima VII</translation>
    </message>
    <message>
      <source>Ultima VII: Serpent Isle</source>
      <translation>Ultima VII: Serpent Isle</translation>
    </message>
    <message>
      <source>Ultima VII: The Black Gate</source>
      <translation>Ultima VII: The Black Gate</translation>
    </message>
    <message>
      <source>Unpack the Game…</source>
      <translation>Extrair o jogo…</translation>
    </message>
    <message>
      <source>Unsaved edits</source>
      <translation>Edições não salvas</translation>
    </message>
    <message>
      <source>Unsaved edits would not survive a crash, so save often. %1</source>
      <translation>As edições não salvas não sobreviveriam a uma falha, então salve com frequência. %1</translation>
    </message>
    <message>
      <source>Unused bit</source>
      <translation>Bit sem uso</translation>
    </message>
    <message>
      <source>Unused rows</source>
      <translation>Linhas sem uso</translation>
    </message>
    <message>
      <source>Unwire</source>
      <translation>Desconectar</translation>
    </message>
    <message>
      <source>Unwire steps</source>
      <translation>Desconectar passos</translation>
    </message>
    <message>
      <source>Up the tile</source>
      <translation>Vertical na célula</translation>
    </message>
    <message>
      <source>Upper stairs</source>
      <translation>Escada de cima</translation>
    </message>
    <message>
      <source>Upward speed</source>
      <translation>Velocidade de subida</translation>
    </message>
    <message>
      <source>Usable</source>
      <translation>Usável</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Uso</translation>
    </message>
    <message>
      <source>Use the &amp;Game's Art…</source>
      <translation>Usar a arte do &amp;jogo…</translation>
    </message>
    <message>
      <source>Use the first texture</source>
      <translation>Usar a primeira textura</translation>
    </message>
    <message>
      <source>Used by</source>
      <translation>Usado por</translation>
    </message>
    <message>
      <source>Uses</source>
      <translation>Usos</translation>
    </message>
    <message>
      <source>Uses up the first</source>
      <translation>Consome o primeiro</translation>
    </message>
    <message>
      <source>Uses up the second</source>
      <translation>Consome o segundo</translation>
    </message>
    <message>
      <source>VGAHEAD does not list its chunks in order</source>
      <translation>VGAHEAD não lista seus chunks em ordem</translation>
    </message>
    <message>
      <source>VGAHEAD is no list of its chunks</source>
      <translation>VGAHEAD não é uma lista de seus chunks</translation>
    </message>
    <message>
      <source>VGAHEAD puts chunk %1 outside the file</source>
      <translation>VGAHEAD põe o chunk %1 fora do arquivo</translation>
    </message>
    <message>
      <source>VSWAP has no picture for “%1”. The game quits when it comes into view.</source>
      <translation>VSWAP não tem imagem para “%1”. O jogo fecha quando isso fica à vista.</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Valores</translation>
    </message>
    <message>
      <source>Vanishes</source>
      <translation>Desaparece</translation>
    </message>
    <message>
      <source>Variable</source>
      <translation>Variável</translation>
    </message>
    <message>
      <source>Variable %1</source>
      <translation>Variável %1</translation>
    </message>
    <message>
      <source>Variables</source>
      <translation>Variáveis</translation>
    </message>
    <message>
      <source>Variables of the traps</source>
      <translation>Variáveis das armadilhas</translation>
    </message>
    <message>
      <source>Visibility</source>
      <translation>Visibilidade</translation>
    </message>
    <message>
      <source>Vitality</source>
      <translation>Vitalidade</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Volume</translation>
    </message>
    <message>
      <source>WAV sounds (*.wav *.WAV)</source>
      <translation>Sons WAV (*.wav *.WAV)</translation>
    </message>
    <message>
      <source>Waiting for your reply.</source>
      <translation>Aguardando sua resposta.</translation>
    </message>
    <message>
      <source>Waits</source>
      <translation>Espera</translation>
    </message>
    <message>
      <source>Walking onto</source>
      <translation>Ao pisar em</translation>
    </message>
    <message>
      <source>Walking onto a tile makes a hostile critter appear, once.</source>
      <translation>Pisar em uma célula faz aparecer uma criatura hostil, uma só vez.</translation>
    </message>
    <message>
      <source>Walking onto a tile shoots a missile towards it.</source>
      <translation>Pisar em uma célula dispara um projétil na direção dela.</translation>
    </message>
    <message>
      <source>Walking onto a tile shows a message.</source>
      <translation>Pisar em uma célula mostra uma mensagem.</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>Parede</translation>
    </message>
    <message>
      <source>Wall pictures</source>
      <translation>Imagens de parede</translation>
    </message>
    <message>
      <source>Wall terrain</source>
      <translation>Terreno das paredes</translation>
    </message>
    <message>
      <source>Wall textures</source>
      <translation>Texturas de parede</translation>
    </message>
    <message>
      <source>Wall up the border</source>
      <translation>Murar a borda</translation>
    </message>
    <message>
      <source>Walls</source>
      <translation>Paredes</translation>
    </message>
    <message>
      <source>Walls and floors</source>
      <translation>Paredes e pisos</translation>
    </message>
    <message>
      <source>Walls too</source>
      <translation>Paredes também</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Água</translation>
    </message>
    <message>
      <source>Weapon frames</source>
      <translation>Quadros das armas</translation>
    </message>
    <message>
      <source>Weapon hand</source>
      <translation>Mão da arma</translation>
    </message>
    <message>
      <source>Weapon kind</source>
      <translation>Tipo de arma</translation>
    </message>
    <message>
      <source>Weapons</source>
      <translation>Armas</translation>
    </message>
    <message>
      <source>Wears: %1</source>
      <translation>Veste: %1</translation>
    </message>
    <message>
      <source>Weighs an offer; 1 on a deal</source>
      <translation>Pondera uma oferta; 1 se houver acordo</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <source>Weight carried</source>
      <translation>Peso carregado</translation>
    </message>
    <message>
      <source>Weight on a tile opens a door.</source>
      <translation>Um peso sobre uma célula abre uma porta.</translation>
    </message>
    <message>
      <source>Weightless</source>
      <translation>Sem peso</translation>
    </message>
    <message>
      <source>What a launcher fires</source>
      <translation>O que a arma dispara</translation>
    </message>
    <message>
      <source>What a special level has taken from the player, and gives back on leaving</source>
      <translation>O que um nível especial tirou do jogador e devolve na saída</translation>
    </message>
    <message>
      <source>What can be reached is not worked out for this game.</source>
      <translation>As áreas alcançáveis não são calculadas para este jogo.</translation>
    </message>
    <message>
      <source>What comes of using one item on another. The game reads exactly ten rules.</source>
      <translation>O que resulta de usar um item em outro. O jogo lê exatamente dez regras.</translation>
    </message>
    <message>
      <source>What do you say?</source>
      <translation>O que você diz?</translation>
    </message>
    <message>
      <source>What does %1 give?</source>
      <translation>O que %1 retorna?</translation>
    </message>
    <message>
      <source>What each kind of critter can do and leaves behind. The game fills the last row from the savegame.</source>
      <translation>O que cada tipo de criatura pode fazer e o que deixa para trás. O jogo preenche a última linha a partir do jogo salvo.</translation>
    </message>
    <message>
      <source>What fires each kind of trigger. The editor's checks assume the original values.</source>
      <translation>O que dispara cada tipo de gatilho. As verificações do editor supõem os valores originais.</translation>
    </message>
    <message>
      <source>What has been said</source>
      <translation>O que foi dito</translation>
    </message>
    <message>
      <source>What it drops</source>
      <translation>O que deixa cair</translation>
    </message>
    <message>
      <source>What the game calls this slot</source>
      <translation>Como o jogo chama este slot</translation>
    </message>
    <message>
      <source>What the player carries cannot be linked. Link it on a level.</source>
      <translation>O que o jogador carrega não pode ser vinculado. Vincule-o em um nível.</translation>
    </message>
    <message>
      <source>What the player reads. If other objects show the same string, this one gets its own.</source>
      <translation>O que o jogador lê. Se outros objetos mostram o mesmo texto, este ganha um próprio.</translation>
    </message>
    <message>
      <source>What the script prints shows here.</source>
      <translation>O que o script imprime aparece aqui.</translation>
    </message>
    <message>
      <source>What you open will be listed here.</source>
      <translation>O que você abrir será listado aqui.</translation>
    </message>
    <message>
      <source>What you typed for %1 could not be applied. Go on without it?</source>
      <translation>Não foi possível aplicar o que você digitou para %1. Continuar sem isso?</translation>
    </message>
    <message>
      <source>When</source>
      <translation>Quando</translation>
    </message>
    <message>
      <source>When %1, it %2.</source>
      <translation>Quando %1, o ovo %2.</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Onde</translation>
    </message>
    <message>
      <source>Where Are the Keys?</source>
      <translation>Onde estão as chaves?</translation>
    </message>
    <message>
      <source>Where used</source>
      <translation>Onde é usado</translation>
    </message>
    <message>
      <source>Whether it is in the rune bag</source>
      <translation>Se está na bolsa de runas</translation>
    </message>
    <message>
      <source>Whether the painting tools change this</source>
      <translation>Se as ferramentas de pintura alteram isto</translation>
    </message>
    <message>
      <source>Which floor textures are water or lava.</source>
      <translation>Quais texturas de piso são água ou lava.</translation>
    </message>
    <message>
      <source>Which frames of ANIMO.GR each animated object runs through.</source>
      <translation>Os quadros de ANIMO.GR que cada objeto animado percorre.</translation>
    </message>
    <message>
      <source>Which levels do you want to edit?</source>
      <translation>Quais níveis você quer editar?</translation>
    </message>
    <message>
      <source>Which six strings of block 5 describe it</source>
      <translation>Quais seis textos do bloco 5 o descrevem</translation>
    </message>
    <message>
      <source>Which textures are water, lava, ice or stairs.</source>
      <translation>Quais texturas são água, lava, gelo ou escadas.</translation>
    </message>
    <message>
      <source>Which textures to show</source>
      <translation>Quais texturas mostrar</translation>
    </message>
    <message>
      <source>Which wall textures are stairs, windows and the like.</source>
      <translation>Quais texturas de parede são escadas, janelas e afins.</translation>
    </message>
    <message>
      <source>While it holds a trigger, it can show only the first 64 texts.</source>
      <translation>Enquanto contiver um gatilho, só pode mostrar os 64 primeiros textos.</translation>
    </message>
    <message>
      <source>Whole words</source>
      <translation>Palavras inteiras</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Largura</translation>
    </message>
    <message>
      <source>Width times height must stay below %1.</source>
      <translation>Largura vezes altura deve ficar abaixo de %1.</translation>
    </message>
    <message>
      <source>Wilhelm alerted</source>
      <translation>Wilhelm alertado</translation>
    </message>
    <message>
      <source>Wilhelm dies</source>
      <translation>Wilhelm morre</translation>
    </message>
    <message>
      <source>Wins in the pits</source>
      <translation>Vitórias nas arenas</translation>
    </message>
    <message>
      <source>Wire steps</source>
      <translation>Conectar passos</translation>
    </message>
    <message>
      <source>With 0 it is unlit.</source>
      <translation>Com 0, está apagada.</translation>
    </message>
    <message>
      <source>With 255 it never breaks.</source>
      <translation>Com 255, nunca quebra.</translation>
    </message>
    <message>
      <source>With 3 it cannot be destroyed.</source>
      <translation>Com 3, não pode ser destruído.</translation>
    </message>
    <message>
      <source>With the one that this trap holds, if any. The chain then ends.</source>
      <translation>Pela que esta armadilha contém, se houver. A cadeia então termina.</translation>
    </message>
    <message>
      <source>Wolfenstein 3D</source>
      <translation>Wolfenstein 3D</translation>
    </message>
    <message>
      <source>Wolfenstein 3D set %1</source>
      <translation>Wolfenstein 3D, conjunto %1</translation>
    </message>
    <message>
      <source>Wolfenstein 3D shareware</source>
      <translation>Wolfenstein 3D shareware</translation>
    </message>
    <message>
      <source>Wolfenstein 3D, episodes 1 to 3</source>
      <translation>Wolfenstein 3D, episódios 1 a 3</translation>
    </message>
    <message>
      <source>Won a duel in the pits</source>
      <translation>Venceu um duelo nas arenas</translation>
    </message>
    <message>
      <source>Wording</source>
      <translation>Dizeres</translation>
    </message>
    <message>
      <source>Works</source>
      <translation>Opera</translation>
    </message>
    <message>
      <source>Worms killed</source>
      <translation>Vermes mortos</translation>
    </message>
    <message>
      <source>Worn on</source>
      <translation>Usado em</translation>
    </message>
    <message>
      <source>Write a name as article_singular&amp;plural, such as a_loaf&amp;loaves. Article and plural are optional.</source>
      <translation>Escreva um nome como artigo_singular&amp;plural, por exemplo uma_flor&amp;flores. Artigo e plural são opcionais.</translation>
    </message>
    <message>
      <source>Write all levels, with your edits, to:</source>
      <translation>Gravar todos os níveis, com suas edições, em:</translation>
    </message>
    <message>
      <source>Write all of it into a folder, as ordinary files</source>
      <translation>Gravar tudo em uma pasta, como arquivos comuns</translation>
    </message>
    <message>
      <source>Write it as PNG, WAV, MIDI or OBJ</source>
      <translation>Gravar como PNG, WAV, MIDI ou OBJ</translation>
    </message>
    <message>
      <source>Writings and graves</source>
      <translation>Inscrições e túmulos</translation>
    </message>
    <message>
      <source>Wrote %1.</source>
      <translation>Gravado: %1.</translation>
    </message>
    <message>
      <source>X</source>
      <translation>X</translation>
    </message>
    <message>
      <source>X in tile</source>
      <translation>X na célula</translation>
    </message>
    <message>
      <source>Y</source>
      <translation>Y</translation>
    </message>
    <message>
      <source>Y in tile</source>
      <translation>Y na célula</translation>
    </message>
    <message>
      <source>You are now editing the copy in %1.</source>
      <translation>Agora você está editando a cópia em %1.</translation>
    </message>
    <message>
      <source>You can also drag the green arrow on the map.</source>
      <translation>Você também pode arrastar a seta verde no mapa.</translation>
    </message>
    <message>
      <source>You can also drag the player on the map.</source>
      <translation>Você também pode arrastar o jogador no mapa.</translation>
    </message>
    <message>
      <source>You can also drop a file or a folder anywhere on this window.</source>
      <translation>Você também pode soltar um arquivo ou uma pasta em qualquer lugar desta janela.</translation>
    </message>
    <message>
      <source>Your edits also change:</source>
      <translation>As suas edições também alteram:</translation>
    </message>
    <message>
      <source>Your picture</source>
      <translation>Sua imagem</translation>
    </message>
    <message>
      <source>Z</source>
      <translation>Z</translation>
    </message>
    <message>
      <source>Zoom &amp;In</source>
      <translation>&amp;Ampliar</translation>
    </message>
    <message>
      <source>Zoom &amp;Out</source>
      <translation>Redu&amp;zir</translation>
    </message>
    <message>
      <source>Zoom In</source>
      <translation>Ampliar</translation>
    </message>
    <message>
      <source>Zoom Out</source>
      <translation>Reduzir</translation>
    </message>
    <message>
      <source>\0 to \6 set the colour, \p and \P pause, and \m waits for the player.</source>
      <translation>\0 a \6 definem a cor, \p e \P pausam, e \m espera pelo jogador.</translation>
    </message>
    <message>
      <source>a cell goes on after its closing quote. Write a quote within it twice</source>
      <translation>uma célula continua após as aspas finais. Duplique as aspas dentro dela</translation>
    </message>
    <message>
      <source>a cell opens with a quote that is never closed</source>
      <translation>uma célula começa com aspas que nunca são fechadas</translation>
    </message>
    <message>
      <source>a chunk cannot be empty</source>
      <translation>um chunk não pode ficar vazio</translation>
    </message>
    <message>
      <source>a chunk would be larger than the 64 KB that the game reads at once</source>
      <translation>um chunk ficaria maior que os 64 KB que o jogo lê de uma vez</translation>
    </message>
    <message>
      <source>a flat tile must have 8 × 8 pixels</source>
      <translation>uma célula plana deve ter 8 × 8 pixels</translation>
    </message>
    <message>
      <source>a length has more than four bytes</source>
      <translation>um comprimento tem mais de quatro bytes</translation>
    </message>
    <message>
      <source>a level</source>
      <translation>um nível</translation>
    </message>
    <message>
      <source>a level has no table “%1”</source>
      <translation>um nível não tem a tabela “%1”</translation>
    </message>
    <message>
      <source>a link leads to slot %1, which is taken</source>
      <translation>uma ligação leva ao slot %1, que está ocupado</translation>
    </message>
    <message>
      <source>a list</source>
      <translation>uma lista</translation>
    </message>
    <message>
      <source>a list in it has too many entries: the limit is %1</source>
      <translation>uma lista nele tem entradas demais: o limite é %1</translation>
    </message>
    <message>
      <source>a list in square brackets</source>
      <translation>uma lista entre colchetes</translation>
    </message>
    <message>
      <source>a list of names</source>
      <translation>uma lista de nomes</translation>
    </message>
    <message>
      <source>a list states a length that it cannot have</source>
      <translation>uma lista declara um tamanho que não pode ter</translation>
    </message>
    <message>
      <source>a mod cannot %1 “%2”</source>
      <translation>um mod não pode aplicar %1 a “%2”</translation>
    </message>
    <message>
      <source>a mod needs its game. Put it into a folder “mods” beside the game's STATIC</source>
      <translation>um mod precisa de seu jogo. Coloque-o em uma pasta “mods” ao lado da STATIC do jogo</translation>
    </message>
    <message>
      <source>a name</source>
      <translation>um nome</translation>
    </message>
    <message>
      <source>a new %1</source>
      <translation>um novo objeto “%1”</translation>
    </message>
    <message>
      <source>a no-break space</source>
      <translation>um espaço inseparável</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>um número</translation>
    </message>
    <message>
      <source>a palette has 768 bytes, and this has %1</source>
      <translation>uma paleta tem 768 bytes, e esta tem %1</translation>
    </message>
    <message>
      <source>a palette has 768 or 1536 bytes, not %1</source>
      <translation>uma paleta tem 768 ou 1536 bytes, não %1</translation>
    </message>
    <message>
      <source>a panel must keep its size</source>
      <translation>um painel deve manter seu tamanho</translation>
    </message>
    <message>
      <source>a patch cannot take away a record that STATIC has</source>
      <translation>um patch não pode retirar um registro que existe em STATIC</translation>
    </message>
    <message>
      <source>a path in it has more than %1 parts, which is the limit</source>
      <translation>um caminho nele tem mais de %1 partes, que é o limite</translation>
    </message>
    <message>
      <source>a person</source>
      <translation>uma pessoa</translation>
    </message>
    <message>
      <source>a picture does not have %1 x %2 pixels</source>
      <translation>uma imagem não tem %1 x %2 pixels</translation>
    </message>
    <message>
      <source>a picture is too large for the game to unpack</source>
      <translation>uma imagem é grande demais para o jogo descompactar</translation>
    </message>
    <message>
      <source>a piece must be a text and two numbers</source>
      <translation>um trecho deve ser um texto e dois números</translation>
    </message>
    <message>
      <source>a plane has %1 bytes instead of %2</source>
      <translation>um plano tem %1 bytes em vez de %2</translation>
    </message>
    <message>
      <source>a race</source>
      <translation>uma raça</translation>
    </message>
    <message>
      <source>a random monster</source>
      <translation>um monstro aleatório</translation>
    </message>
    <message>
      <source>a save slot can only be chosen in a game folder</source>
      <translation>só é possível escolher um slot de jogo salvo em uma pasta de jogo</translation>
    </message>
    <message>
      <source>a schedule in SCD.ARK</source>
      <translation>uma agenda de SCD.ARK</translation>
    </message>
    <message>
      <source>a slot</source>
      <translation>um slot</translation>
    </message>
    <message>
      <source>a string</source>
      <translation>um texto</translation>
    </message>
    <message>
      <source>a string has no end</source>
      <translation>um texto não tem fim</translation>
    </message>
    <message>
      <source>a string holds a zero byte</source>
      <translation>um texto contém um byte zero</translation>
    </message>
    <message>
      <source>a tab</source>
      <translation>uma tabulação</translation>
    </message>
    <message>
      <source>a text</source>
      <translation>um texto</translation>
    </message>
    <message>
      <source>a text in quotes</source>
      <translation>um texto entre aspas</translation>
    </message>
    <message>
      <source>a texture does not have %1 x %1 pixels</source>
      <translation>uma textura não tem %1 x %1 pixels</translation>
    </message>
    <message>
      <source>a tile or { x, y }</source>
      <translation>uma célula ou { x, y }</translation>
    </message>
    <message>
      <source>a timed event</source>
      <translation>um evento agendado</translation>
    </message>
    <message>
      <source>a trap steps through it</source>
      <translation>uma armadilha passa por ela</translation>
    </message>
    <message>
      <source>a value</source>
      <translation>um valor</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>um número inteiro</translation>
    </message>
    <message>
      <source>a whole number from %1 to %2</source>
      <translation>um número inteiro de %1 a %2</translation>
    </message>
    <message>
      <source>acrobat</source>
      <translation>acrobacia</translation>
    </message>
    <message>
      <source>add</source>
      <translation>somar</translation>
    </message>
    <message>
      <source>add %2 to %1</source>
      <translation>somar %2 a %1</translation>
    </message>
    <message>
      <source>add one to %1 if it is %2, or else reset it</source>
      <translation>somar um a %1 se for %2, senão zerar</translation>
    </message>
    <message>
      <source>added</source>
      <translation>adicionado</translation>
    </message>
    <message>
      <source>advancing</source>
      <translation>avançando</translation>
    </message>
    <message>
      <source>all</source>
      <translation>tudo</translation>
    </message>
    <message>
      <source>all critters</source>
      <translation>todas as criaturas</translation>
    </message>
    <message>
      <source>all of %1</source>
      <translation>todos de %1</translation>
    </message>
    <message>
      <source>all three</source>
      <translation>todas as três</translation>
    </message>
    <message>
      <source>ambush floor</source>
      <translation>piso de emboscada</translation>
    </message>
    <message>
      <source>ammunition box taken</source>
      <translation>caixa de munição coletada</translation>
    </message>
    <message>
      <source>ammunition taken</source>
      <translation>munição coletada</translation>
    </message>
    <message>
      <source>an answer in quotes</source>
      <translation>uma resposta entre aspas</translation>
    </message>
    <message>
      <source>an edit must say “change”, “add” or “remove”</source>
      <translation>uma edição deve indicar “change”, “add” ou “remove”</translation>
    </message>
    <message>
      <source>an import</source>
      <translation>uma importação</translation>
    </message>
    <message>
      <source>an invisible character</source>
      <translation>um caractere invisível</translation>
    </message>
    <message>
      <source>an object cannot lie inside itself</source>
      <translation>um objeto não pode estar dentro de si mesmo</translation>
    </message>
    <message>
      <source>an object in braces</source>
      <translation>um objeto entre chaves</translation>
    </message>
    <message>
      <source>an object in it has too many keys: the limit is %1</source>
      <translation>um objeto nele tem chaves demais: o limite é %1</translation>
    </message>
    <message>
      <source>an object is “new” exactly if the edit adds it</source>
      <translation>um objeto é “new” se, e somente se, a edição o adiciona</translation>
    </message>
    <message>
      <source>an object of the same level</source>
      <translation>um objeto do mesmo nível</translation>
    </message>
    <message>
      <source>an object that is missing</source>
      <translation>um objeto ausente</translation>
    </message>
    <message>
      <source>and</source>
      <translation>e</translation>
    </message>
    <message numerus="yes">
      <source>and %n more</source>
      <translation>
        <numerusform>e mais %n</numerusform>
        <numerusform>e mais %n</numerusform>
      </translation>
    </message>
    <message>
      <source>and more</source>
      <translation>e mais</translation>
    </message>
    <message>
      <source>animations</source>
      <translation>animações</translation>
    </message>
    <message>
      <source>ankh mural</source>
      <translation>mural de ankh</translation>
    </message>
    <message>
      <source>another kind of object</source>
      <translation>outro tipo de objeto</translation>
    </message>
    <message>
      <source>another program changed it while it was being saved</source>
      <translation>outro programa o alterou enquanto era salvo</translation>
    </message>
    <message>
      <source>another program has changed it since it was opened</source>
      <translation>outro programa o alterou desde que foi aberto</translation>
    </message>
    <message>
      <source>anticlockwise</source>
      <translation>anti-horário</translation>
    </message>
    <message>
      <source>any</source>
      <translation>qualquer</translation>
    </message>
    <message>
      <source>anyone</source>
      <translation>qualquer um</translation>
    </message>
    <message>
      <source>anything</source>
      <translation>qualquer coisa</translation>
    </message>
    <message>
      <source>appraise</source>
      <translation>avaliação</translation>
    </message>
    <message>
      <source>arena fire</source>
      <translation>fogo da arena</translation>
    </message>
    <message>
      <source>armoured step</source>
      <translation>passo blindado</translation>
    </message>
    <message>
      <source>arrow</source>
      <translation>flecha</translation>
    </message>
    <message>
      <source>arrow trap</source>
      <translation>armadilha de flecha</translation>
    </message>
    <message>
      <source>at least one tile</source>
      <translation>pelo menos uma célula</translation>
    </message>
    <message>
      <source>at least one value</source>
      <translation>pelo menos um valor</translation>
    </message>
    <message>
      <source>at least one value in braces</source>
      <translation>pelo menos um valor entre chaves</translation>
    </message>
    <message>
      <source>at random</source>
      <translation>ao acaso</translation>
    </message>
    <message>
      <source>attack</source>
      <translation>ataque</translation>
    </message>
    <message>
      <source>attack</source>
      <comment>verb</comment>
      <translation>atacar</translation>
    </message>
    <message>
      <source>attack %1</source>
      <translation>ataque %1</translation>
    </message>
    <message>
      <source>attitude</source>
      <translation>atitude</translation>
    </message>
    <message>
      <source>attribute</source>
      <translation>atributo</translation>
    </message>
    <message>
      <source>automap</source>
      <translation>automapa</translation>
    </message>
    <message>
      <source>award %1 experience</source>
      <translation>conceder %1 de experiência</translation>
    </message>
    <message>
      <source>axe</source>
      <translation>machado</translation>
    </message>
    <message>
      <source>banded oak door</source>
      <translation>porta de carvalho reforçada</translation>
    </message>
    <message>
      <source>banner on brown ashlar</source>
      <translation>estandarte em cantaria marrom</translation>
    </message>
    <message>
      <source>banner on brown brick</source>
      <translation>estandarte em tijolo marrom</translation>
    </message>
    <message>
      <source>banner on brown rock</source>
      <translation>estandarte em rocha marrom</translation>
    </message>
    <message>
      <source>banner on green ashlar</source>
      <translation>estandarte em cantaria verde</translation>
    </message>
    <message>
      <source>banner on grey ashlar</source>
      <translation>estandarte em cantaria cinza</translation>
    </message>
    <message>
      <source>banner on grey brick</source>
      <translation>estandarte em tijolo cinza</translation>
    </message>
    <message>
      <source>banner on grey fieldstone</source>
      <translation>estandarte em pedra rústica cinza</translation>
    </message>
    <message>
      <source>banner on pale fieldstone</source>
      <translation>estandarte em pedra rústica clara</translation>
    </message>
    <message>
      <source>banner on pale plaster</source>
      <translation>estandarte em reboco claro</translation>
    </message>
    <message>
      <source>banner on sandy ashlar</source>
      <translation>estandarte em cantaria bege</translation>
    </message>
    <message>
      <source>banner on sandy fieldstone</source>
      <translation>estandarte em pedra rústica bege</translation>
    </message>
    <message>
      <source>banner on slate ashlar</source>
      <translation>estandarte em cantaria ardósia</translation>
    </message>
    <message>
      <source>banner on slate brick</source>
      <translation>estandarte em tijolo ardósia</translation>
    </message>
    <message>
      <source>banner on slate fieldstone</source>
      <translation>estandarte em pedra rústica ardósia</translation>
    </message>
    <message>
      <source>banner on slate marble</source>
      <translation>estandarte em mármore ardósia</translation>
    </message>
    <message>
      <source>banner on slate rock</source>
      <translation>estandarte em rocha ardósia</translation>
    </message>
    <message>
      <source>bard</source>
      <translation>bardo</translation>
    </message>
    <message>
      <source>barge</source>
      <translation>barcaça</translation>
    </message>
    <message>
      <source>barrel</source>
      <translation>barril</translation>
    </message>
    <message>
      <source>barter</source>
      <translation>troca</translation>
    </message>
    <message>
      <source>basket</source>
      <translation>cesto</translation>
    </message>
    <message>
      <source>beam</source>
      <translation>viga</translation>
    </message>
    <message>
      <source>becomes %1</source>
      <translation>vira %1</translation>
    </message>
    <message>
      <source>bed</source>
      <translation>cama</translation>
    </message>
    <message>
      <source>bench</source>
      <translation>banco</translation>
    </message>
    <message>
      <source>blackrock gem</source>
      <translation>gema de rocha negra</translation>
    </message>
    <message>
      <source>blank digit</source>
      <translation>dígito em branco</translation>
    </message>
    <message>
      <source>block %1 lies outside the file, which is cut off or has a wrong offset</source>
      <translation>o bloco %1 está fora do arquivo, que está truncado ou tem um deslocamento errado</translation>
    </message>
    <message>
      <source>blocked</source>
      <translation>bloqueado</translation>
    </message>
    <message>
      <source>bloody wall</source>
      <translation>parede ensanguentada</translation>
    </message>
    <message>
      <source>blue brick</source>
      <translation>tijolo azul</translation>
    </message>
    <message>
      <source>blue brick with a skull</source>
      <translation>tijolo azul com caveira</translation>
    </message>
    <message>
      <source>blue brick with an emblem</source>
      <translation>tijolo azul com emblema</translation>
    </message>
    <message>
      <source>blue carpet</source>
      <translation>tapete azul</translation>
    </message>
    <message>
      <source>blue door</source>
      <translation>porta azul</translation>
    </message>
    <message>
      <source>blue ghost</source>
      <translation>fantasma azul</translation>
    </message>
    <message>
      <source>blue glow</source>
      <translation>brilho azul</translation>
    </message>
    <message>
      <source>blue stone 1</source>
      <translation>pedra azul 1</translation>
    </message>
    <message>
      <source>blue stone 2</source>
      <translation>pedra azul 2</translation>
    </message>
    <message>
      <source>blue stone with a sign</source>
      <translation>pedra azul com placa</translation>
    </message>
    <message>
      <source>bones in blood</source>
      <translation>ossos no sangue</translation>
    </message>
    <message>
      <source>boss awakes</source>
      <translation>chefe desperta</translation>
    </message>
    <message>
      <source>boss fires</source>
      <translation>chefe atira</translation>
    </message>
    <message>
      <source>bottles to coins</source>
      <translation>garrafas em moedas</translation>
    </message>
    <message>
      <source>boulder</source>
      <translation>rochedo</translation>
    </message>
    <message>
      <source>bounce</source>
      <translation>quicar</translation>
    </message>
    <message>
      <source>bounce the player</source>
      <translation>fazer o jogador quicar</translation>
    </message>
    <message>
      <source>box of ammunition</source>
      <translation>caixa de munição</translation>
    </message>
    <message>
      <source>brass plates</source>
      <translation>placas de latão</translation>
    </message>
    <message>
      <source>bridge</source>
      <translation>ponte</translation>
    </message>
    <message>
      <source>bridge trap</source>
      <translation>armadilha de ponte</translation>
    </message>
    <message>
      <source>brings weather %1</source>
      <translation>traz o clima %1</translation>
    </message>
    <message>
      <source>bronze door</source>
      <translation>porta de bronze</translation>
    </message>
    <message>
      <source>brown ashlar</source>
      <translation>cantaria marrom</translation>
    </message>
    <message>
      <source>brown brick</source>
      <translation>tijolo marrom</translation>
    </message>
    <message>
      <source>brown concrete</source>
      <translation>concreto marrom</translation>
    </message>
    <message>
      <source>brown fieldstone</source>
      <translation>pedra rústica marrom</translation>
    </message>
    <message>
      <source>brown flagstones</source>
      <translation>lajes marrons</translation>
    </message>
    <message>
      <source>brown gravel</source>
      <translation>cascalho marrom</translation>
    </message>
    <message>
      <source>brown marble 1</source>
      <translation>mármore marrom 1</translation>
    </message>
    <message>
      <source>brown marble 2</source>
      <translation>mármore marrom 2</translation>
    </message>
    <message>
      <source>brown marble with a flag</source>
      <translation>mármore marrom com bandeira</translation>
    </message>
    <message>
      <source>brown plant</source>
      <translation>planta marrom</translation>
    </message>
    <message>
      <source>brown rock</source>
      <translation>rocha marrom</translation>
    </message>
    <message>
      <source>brown rock with blood 1</source>
      <translation>rocha marrom com sangue 1</translation>
    </message>
    <message>
      <source>brown rock with blood 2</source>
      <translation>rocha marrom com sangue 2</translation>
    </message>
    <message>
      <source>brown rock with blood 3</source>
      <translation>rocha marrom com sangue 3</translation>
    </message>
    <message>
      <source>brown stone 1</source>
      <translation>pedra marrom 1</translation>
    </message>
    <message>
      <source>brown stone 2</source>
      <translation>pedra marrom 2</translation>
    </message>
    <message>
      <source>building</source>
      <translation>construção</translation>
    </message>
    <message>
      <source>bullfrog puzzle</source>
      <translation>enigma do sapo-boi</translation>
    </message>
    <message>
      <source>bumping a wall</source>
      <translation>esbarrão na parede</translation>
    </message>
    <message>
      <source>button</source>
      <translation>botão</translation>
    </message>
    <message>
      <source>button egg</source>
      <translation>ovo de botão</translation>
    </message>
    <message>
      <source>button font</source>
      <translation>fonte dos botões</translation>
    </message>
    <message>
      <source>buy from the vending machine at %1</source>
      <translation>comprar na máquina de vendas em %1</translation>
    </message>
    <message>
      <source>cage</source>
      <translation>jaula</translation>
    </message>
    <message>
      <source>cage with a skeleton</source>
      <translation>jaula com esqueleto</translation>
    </message>
    <message>
      <source>camera view</source>
      <translation>vista da câmera</translation>
    </message>
    <message>
      <source>candle</source>
      <translation>vela</translation>
    </message>
    <message>
      <source>cast effect %1 of spell class %2</source>
      <translation>lançar o efeito %1 da classe de feitiço %2</translation>
    </message>
    <message>
      <source>cast “%1”</source>
      <translation>lançar “%1”</translation>
    </message>
    <message>
      <source>casting</source>
      <translation>conjuração</translation>
    </message>
    <message>
      <source>ceiling</source>
      <translation>teto</translation>
    </message>
    <message>
      <source>ceiling lamp</source>
      <translation>luminária de teto</translation>
    </message>
    <message>
      <source>cell</source>
      <translation>cela</translation>
    </message>
    <message>
      <source>cell door</source>
      <translation>porta de cela</translation>
    </message>
    <message>
      <source>cell with a skeleton</source>
      <translation>cela com esqueleto</translation>
    </message>
    <message>
      <source>chain gun</source>
      <translation>metralhadora giratória</translation>
    </message>
    <message>
      <source>chain gun taken</source>
      <translation>metralhadora giratória coletada</translation>
    </message>
    <message>
      <source>chained princess</source>
      <translation>princesa acorrentada</translation>
    </message>
    <message>
      <source>chair</source>
      <translation>cadeira</translation>
    </message>
    <message>
      <source>chalice</source>
      <translation>cálice</translation>
    </message>
    <message>
      <source>chalice taken</source>
      <translation>cálice coletado</translation>
    </message>
    <message>
      <source>chance alone</source>
      <translation>pura sorte</translation>
    </message>
    <message>
      <source>chandelier</source>
      <translation>lustre</translation>
    </message>
    <message>
      <source>change %1 to %2</source>
      <translation>alterar %1 para %2</translation>
    </message>
    <message>
      <source>change floors</source>
      <translation>alterar pisos</translation>
    </message>
    <message>
      <source>change from trap</source>
      <translation>armadilha “mudar de”</translation>
    </message>
    <message>
      <source>change goal</source>
      <translation>alterar objetivo</translation>
    </message>
    <message>
      <source>change graffiti</source>
      <translation>alterar pichação</translation>
    </message>
    <message>
      <source>change terrain trap</source>
      <translation>armadilha de terreno</translation>
    </message>
    <message>
      <source>change the graffiti at %1</source>
      <translation>alterar a pichação em %1</translation>
    </message>
    <message>
      <source>change the lock only</source>
      <translation>só mudar a fechadura</translation>
    </message>
    <message>
      <source>change to trap</source>
      <translation>armadilha “mudar para”</translation>
    </message>
    <message>
      <source>character creation</source>
      <translation>criação de personagem</translation>
    </message>
    <message>
      <source>character creation font</source>
      <translation>fonte da criação de personagem</translation>
    </message>
    <message>
      <source>charm</source>
      <translation>carisma</translation>
    </message>
    <message>
      <source>check the emerald puzzle around %1</source>
      <translation>verificar o enigma das esmeraldas em torno de %1</translation>
    </message>
    <message>
      <source>check variable trap</source>
      <translation>armadilha de testar variável</translation>
    </message>
    <message>
      <source>chest</source>
      <translation>baú</translation>
    </message>
    <message>
      <source>chest taken</source>
      <translation>baú coletado</translation>
    </message>
    <message>
      <source>choosing a weapon</source>
      <translation>escolha de arma</translation>
    </message>
    <message>
      <source>choosing an item</source>
      <translation>escolha de item</translation>
    </message>
    <message>
      <source>chunk %1</source>
      <translation>chunk %1</translation>
    </message>
    <message>
      <source>chunk %1 ends after %2 of its %3 bytes</source>
      <translation>o chunk %1 termina após %2 de seus %3 bytes</translation>
    </message>
    <message>
      <source>class</source>
      <translation>classe</translation>
    </message>
    <message>
      <source>clear %1</source>
      <translation>desativar %1</translation>
    </message>
    <message>
      <source>clip</source>
      <translation>pente de munição</translation>
    </message>
    <message>
      <source>clock %1</source>
      <translation>relógio %1</translation>
    </message>
    <message>
      <source>clockwise</source>
      <translation>horário</translation>
    </message>
    <message>
      <source>close</source>
      <translation>fechar</translation>
    </message>
    <message>
      <source>close %1</source>
      <translation>fechar %1</translation>
    </message>
    <message>
      <source>close doors</source>
      <translation>fechar portas</translation>
    </message>
    <message>
      <source>close trigger</source>
      <translation>gatilho de fechar</translation>
    </message>
    <message>
      <source>closed</source>
      <translation>fechada</translation>
    </message>
    <message>
      <source>colour %1 does not fit in %2 bits</source>
      <translation>a cor %1 não cabe em %2 bits</translation>
    </message>
    <message>
      <source>colour pyramid</source>
      <translation>pirâmide de cores</translation>
    </message>
    <message>
      <source>colours of the hand</source>
      <translation>cores da mão</translation>
    </message>
    <message>
      <source>column %1 reaches outside the picture</source>
      <translation>a coluna %1 ultrapassa a imagem</translation>
    </message>
    <message>
      <source>column: code</source>
      <translation>coluna: código</translation>
    </message>
    <message>
      <source>column: level</source>
      <translation>coluna: nível</translation>
    </message>
    <message>
      <source>column: name</source>
      <translation>coluna: nome</translation>
    </message>
    <message>
      <source>column: score</source>
      <translation>coluna: pontuação</translation>
    </message>
    <message>
      <source>column: time code</source>
      <translation>coluna: código de tempo</translation>
    </message>
    <message>
      <source>combination trap</source>
      <translation>armadilha de combinação</translation>
    </message>
    <message>
      <source>compression type %1 is unknown</source>
      <translation>o tipo de compressão %1 é desconhecido</translation>
    </message>
    <message>
      <source>concrete</source>
      <translation>concreto</translation>
    </message>
    <message>
      <source>condition words %1</source>
      <translation>termos de condição %1</translation>
    </message>
    <message>
      <source>container</source>
      <translation>recipiente</translation>
    </message>
    <message>
      <source>contest sign</source>
      <translation>placa do concurso</translation>
    </message>
    <message>
      <source>conversation</source>
      <translation>conversa</translation>
    </message>
    <message>
      <source>conversation %1</source>
      <translation>conversa %1</translation>
    </message>
    <message>
      <source>conversation %1 has %2 globals, more than the game has room for</source>
      <translation>a conversa %1 tem %2 globais, mais do que cabem no jogo</translation>
    </message>
    <message>
      <source>cornered</source>
      <translation>encurralada</translation>
    </message>
    <message>
      <source>count critters on a tile</source>
      <translation>contar criaturas em uma célula</translation>
    </message>
    <message>
      <source>count if equal</source>
      <translation>contar se igual</translation>
    </message>
    <message>
      <source>count it as flight from the arena</source>
      <translation>contar como fuga da arena</translation>
    </message>
    <message>
      <source>count it as trespass</source>
      <translation>contar como invasão</translation>
    </message>
    <message>
      <source>count up if equal, else reset</source>
      <translation>contar se igual, senão zerar</translation>
    </message>
    <message>
      <source>cracked grey ashlar</source>
      <translation>cantaria cinza rachada</translation>
    </message>
    <message>
      <source>cracked grey brick</source>
      <translation>tijolo cinza rachado</translation>
    </message>
    <message>
      <source>cracked grey fieldstone</source>
      <translation>pedra rústica cinza rachada</translation>
    </message>
    <message>
      <source>cracked ice</source>
      <translation>gelo rachado</translation>
    </message>
    <message>
      <source>cracked sandy fieldstone</source>
      <translation>pedra rústica bege rachada</translation>
    </message>
    <message>
      <source>cracked slate ashlar</source>
      <translation>cantaria ardósia rachada</translation>
    </message>
    <message>
      <source>cracked slate brick</source>
      <translation>tijolo ardósia rachado</translation>
    </message>
    <message>
      <source>cracked slate fieldstone</source>
      <translation>pedra rústica ardósia rachada</translation>
    </message>
    <message>
      <source>create object trap</source>
      <translation>armadilha de criar objeto</translation>
    </message>
    <message>
      <source>credits</source>
      <translation>créditos</translation>
    </message>
    <message>
      <source>critter</source>
      <translation>criatura</translation>
    </message>
    <message>
      <source>cross taken</source>
      <translation>cruz coletada</translation>
    </message>
    <message>
      <source>crown</source>
      <translation>coroa</translation>
    </message>
    <message>
      <source>crown taken</source>
      <translation>coroa coletada</translation>
    </message>
    <message>
      <source>cutscene %1</source>
      <translation>cena %1</translation>
    </message>
    <message>
      <source>cycle textures</source>
      <translation>revezar texturas</translation>
    </message>
    <message>
      <source>cycle the textures from %1</source>
      <translation>revezar as texturas a partir de %1</translation>
    </message>
    <message>
      <source>damage trap</source>
      <translation>armadilha de dano</translation>
    </message>
    <message>
      <source>damaged</source>
      <translation>danificado</translation>
    </message>
    <message>
      <source>dark concrete</source>
      <translation>concreto escuro</translation>
    </message>
    <message>
      <source>dark marble</source>
      <translation>mármore escuro</translation>
    </message>
    <message>
      <source>dark rock</source>
      <translation>rocha escura</translation>
    </message>
    <message>
      <source>day</source>
      <translation>dia</translation>
    </message>
    <message>
      <source>dead face</source>
      <translation>rosto morto</translation>
    </message>
    <message>
      <source>dead guard</source>
      <translation>guarda morto</translation>
    </message>
    <message numerus="yes">
      <source>deal %n point(s) of damage</source>
      <translation>
        <numerusform>causar %n ponto de dano</numerusform>
        <numerusform>causar %n pontos de dano</numerusform>
      </translation>
    </message>
    <message>
      <source>death</source>
      <translation>morte</translation>
    </message>
    <message>
      <source>death cry %1</source>
      <translation>grito de morte %1</translation>
    </message>
    <message>
      <source>debris 1</source>
      <translation>entulho 1</translation>
    </message>
    <message>
      <source>debris 2</source>
      <translation>entulho 2</translation>
    </message>
    <message>
      <source>debris 3</source>
      <translation>entulho 3</translation>
    </message>
    <message>
      <source>defense</source>
      <translation>defesa</translation>
    </message>
    <message>
      <source>delete %1</source>
      <translation>excluir %1</translation>
    </message>
    <message>
      <source>delete object trap</source>
      <translation>armadilha de excluir objeto</translation>
    </message>
    <message>
      <source>dexterity</source>
      <translation>destreza</translation>
    </message>
    <message>
      <source>diagonal, open north-east</source>
      <translation>diagonal, aberta a nordeste</translation>
    </message>
    <message>
      <source>diagonal, open north-west</source>
      <translation>diagonal, aberta a noroeste</translation>
    </message>
    <message>
      <source>diagonal, open south-east</source>
      <translation>diagonal, aberta a sudeste</translation>
    </message>
    <message>
      <source>diagonal, open south-west</source>
      <translation>diagonal, aberta a sudoeste</translation>
    </message>
    <message>
      <source>dial at %1</source>
      <translation>seletor em %1</translation>
    </message>
    <message>
      <source>differs</source>
      <translation>difere</translation>
    </message>
    <message>
      <source>difficulty %1</source>
      <translation>dificuldade %1</translation>
    </message>
    <message>
      <source>digit %1</source>
      <translation>dígito %1</translation>
    </message>
    <message>
      <source>dirt</source>
      <translation>terra batida</translation>
    </message>
    <message>
      <source>disk %1</source>
      <translation>disco %1</translation>
    </message>
    <message>
      <source>do nothing</source>
      <translation>não fazer nada</translation>
    </message>
    <message>
      <source>do trap</source>
      <translation>armadilha de ação</translation>
    </message>
    <message>
      <source>does nothing that is known</source>
      <translation>não faz nada que se conheça</translation>
    </message>
    <message>
      <source>dog</source>
      <translation>cão</translation>
    </message>
    <message>
      <source>dog barks</source>
      <translation>cão late</translation>
    </message>
    <message>
      <source>dog bites</source>
      <translation>cão morde</translation>
    </message>
    <message>
      <source>dog dies</source>
      <translation>cão morre</translation>
    </message>
    <message>
      <source>dog food</source>
      <translation>ração de cão</translation>
    </message>
    <message>
      <source>door</source>
      <translation>porta</translation>
    </message>
    <message>
      <source>door %1</source>
      <translation>porta %1</translation>
    </message>
    <message>
      <source>door closes</source>
      <translation>porta fecha</translation>
    </message>
    <message>
      <source>door for the gold key</source>
      <translation>porta da chave de ouro</translation>
    </message>
    <message>
      <source>door for the silver key</source>
      <translation>porta da chave de prata</translation>
    </message>
    <message>
      <source>door frame</source>
      <translation>batente</translation>
    </message>
    <message>
      <source>door jamb</source>
      <translation>batente de porta</translation>
    </message>
    <message>
      <source>door opens</source>
      <translation>porta abre</translation>
    </message>
    <message>
      <source>door shot</source>
      <translation>tiro na porta</translation>
    </message>
    <message>
      <source>door trap</source>
      <translation>armadilha de porta</translation>
    </message>
    <message>
      <source>door with lock 3</source>
      <translation>porta com fechadura 3</translation>
    </message>
    <message>
      <source>door with lock 4</source>
      <translation>porta com fechadura 4</translation>
    </message>
    <message>
      <source>drain</source>
      <translation>ralo</translation>
    </message>
    <message>
      <source>drain in brown brick</source>
      <translation>ralo em tijolo marrom</translation>
    </message>
    <message>
      <source>drain in brown rock</source>
      <translation>ralo em rocha marrom</translation>
    </message>
    <message>
      <source>drain in grey ashlar</source>
      <translation>ralo em cantaria cinza</translation>
    </message>
    <message>
      <source>drain in grey brick</source>
      <translation>ralo em tijolo cinza</translation>
    </message>
    <message>
      <source>drain in grey fieldstone</source>
      <translation>ralo em pedra rústica cinza</translation>
    </message>
    <message>
      <source>drain in grey rock</source>
      <translation>ralo em rocha cinza</translation>
    </message>
    <message>
      <source>drain in sandy fieldstone</source>
      <translation>ralo em pedra rústica bege</translation>
    </message>
    <message>
      <source>drain in slate brick</source>
      <translation>ralo em tijolo ardósia</translation>
    </message>
    <message>
      <source>drain in slate fieldstone</source>
      <translation>ralo em pedra rústica ardósia</translation>
    </message>
    <message>
      <source>drain in slate marble</source>
      <translation>ralo em mármore ardósia</translation>
    </message>
    <message>
      <source>drain in slate rock</source>
      <translation>ralo em rocha ardósia</translation>
    </message>
    <message>
      <source>drain in white plaster</source>
      <translation>ralo em reboco branco</translation>
    </message>
    <message>
      <source>druid</source>
      <translation>druida</translation>
    </message>
    <message>
      <source>dry earth</source>
      <translation>terra seca</translation>
    </message>
    <message>
      <source>dry up the castle</source>
      <translation>secar o castelo</translation>
    </message>
    <message>
      <source>dry well</source>
      <translation>poço seco</translation>
    </message>
    <message>
      <source>dusk and dawn</source>
      <translation>anoitecer e amanhecer</translation>
    </message>
    <message>
      <source>dying</source>
      <translation>morrendo</translation>
    </message>
    <message>
      <source>east</source>
      <translation>leste</translation>
    </message>
    <message>
      <source>east to west</source>
      <translation>de leste a oeste</translation>
    </message>
    <message>
      <source>easy</source>
      <translation>fácil</translation>
    </message>
    <message>
      <source>effect %1</source>
      <translation>efeito %1</translation>
    </message>
    <message>
      <source>egg</source>
      <translation>ovo</translation>
    </message>
    <message>
      <source>egg to another map</source>
      <translation>ovo para outro mapa</translation>
    </message>
    <message>
      <source>emblem on brown brick</source>
      <translation>emblema em tijolo marrom</translation>
    </message>
    <message>
      <source>emblem on grey brick</source>
      <translation>emblema em tijolo cinza</translation>
    </message>
    <message>
      <source>emblem on pale brick</source>
      <translation>emblema em tijolo claro</translation>
    </message>
    <message>
      <source>emblem on pale marble</source>
      <translation>emblema em mármore claro</translation>
    </message>
    <message>
      <source>emblem on slate brick</source>
      <translation>emblema em tijolo ardósia</translation>
    </message>
    <message>
      <source>emblem on slate rock</source>
      <translation>emblema em rocha ardósia</translation>
    </message>
    <message>
      <source>emerald puzzle</source>
      <translation>enigma das esmeraldas</translation>
    </message>
    <message>
      <source>empty</source>
      <translation>vazio</translation>
    </message>
    <message>
      <source>empty slot</source>
      <translation>slot vazio</translation>
    </message>
    <message>
      <source>end of the episode</source>
      <translation>fim do episódio</translation>
    </message>
    <message>
      <source>end of the game</source>
      <translation>fim do jogo</translation>
    </message>
    <message>
      <source>end the game</source>
      <translation>encerrar o jogo</translation>
    </message>
    <message>
      <source>ending</source>
      <translation>final</translation>
    </message>
    <message>
      <source>ending %1</source>
      <translation>final %1</translation>
    </message>
    <message>
      <source>enemy hit</source>
      <translation>inimigo atingido</translation>
    </message>
    <message>
      <source>enemy hits</source>
      <translation>inimigo acerta</translation>
    </message>
    <message>
      <source>enter</source>
      <translation>entrar</translation>
    </message>
    <message>
      <source>enter trigger</source>
      <translation>gatilho de entrada</translation>
    </message>
    <message>
      <source>entry %1 of “%2” on level %3</source>
      <translation>entrada %1 de “%2” no nível %3</translation>
    </message>
    <message>
      <source>episode %1</source>
      <translation>episódio %1</translation>
    </message>
    <message>
      <source>every %1 s while the player is near</source>
      <translation>a cada %1 s, enquanto o jogador estiver perto</translation>
    </message>
    <message>
      <source>every difficulty</source>
      <translation>todas as dificuldades</translation>
    </message>
    <message>
      <source>every level</source>
      <translation>todos os níveis</translation>
    </message>
    <message>
      <source>exit</source>
      <translation>sair</translation>
    </message>
    <message>
      <source>exit trigger</source>
      <translation>gatilho de saída</translation>
    </message>
    <message>
      <source>experience trap</source>
      <translation>armadilha de experiência</translation>
    </message>
    <message>
      <source>exploding book</source>
      <translation>livro explosivo</translation>
    </message>
    <message>
      <source>extra life</source>
      <translation>vida extra</translation>
    </message>
    <message>
      <source>face %1, glance %2</source>
      <translation>rosto %1, olhar %2</translation>
    </message>
    <message>
      <source>face in pain</source>
      <translation>rosto com dor</translation>
    </message>
    <message>
      <source>fails</source>
      <translation>falha</translation>
    </message>
    <message>
      <source>fake Hitler</source>
      <translation>falso Hitler</translation>
    </message>
    <message>
      <source>fake Hitler alerted</source>
      <translation>falso Hitler alertado</translation>
    </message>
    <message>
      <source>fake Hitler dies</source>
      <translation>falso Hitler morre</translation>
    </message>
    <message>
      <source>false lift door</source>
      <translation>porta de elevador falsa</translation>
    </message>
    <message>
      <source>feet</source>
      <translation>pés</translation>
    </message>
    <message>
      <source>female</source>
      <translation>feminino</translation>
    </message>
    <message>
      <source>fighter</source>
      <translation>guerreiro</translation>
    </message>
    <message>
      <source>final character sheet</source>
      <translation>ficha final do personagem</translation>
    </message>
    <message>
      <source>final picture</source>
      <translation>imagem final</translation>
    </message>
    <message>
      <source>find in %1 what has %2</source>
      <translation>procurar em %1 o que tiver %2</translation>
    </message>
    <message>
      <source>finger</source>
      <translation>dedo</translation>
    </message>
    <message>
      <source>fire triggers</source>
      <translation>disparar gatilhos</translation>
    </message>
    <message>
      <source>fires %1</source>
      <translation>dispara %1</translation>
    </message>
    <message>
      <source>first aid kit</source>
      <translation>kit médico</translation>
    </message>
    <message>
      <source>first aid taken</source>
      <translation>kit médico coletado</translation>
    </message>
    <message>
      <source>first and second</source>
      <translation>primeira e segunda</translation>
    </message>
    <message>
      <source>first and third</source>
      <translation>primeira e terceira</translation>
    </message>
    <message>
      <source>fist</source>
      <translation>punho</translation>
    </message>
    <message>
      <source>fit a new lock to %1</source>
      <translation>equipar %1 com uma nova fechadura</translation>
    </message>
    <message>
      <source>flag</source>
      <translation>bandeira</translation>
    </message>
    <message>
      <source>flame thrower</source>
      <translation>lança-chamas</translation>
    </message>
    <message>
      <source>flash the view in colour %1</source>
      <translation>piscar a vista na cor %1</translation>
    </message>
    <message>
      <source>flash, from colour 0</source>
      <translation>clarão, a partir da cor 0</translation>
    </message>
    <message>
      <source>flash, from colour 128</source>
      <translation>clarão, a partir da cor 128</translation>
    </message>
    <message>
      <source>flash, from colour 192</source>
      <translation>clarão, a partir da cor 192</translation>
    </message>
    <message>
      <source>flash, from colour 64</source>
      <translation>clarão, a partir da cor 64</translation>
    </message>
    <message>
      <source>flee</source>
      <translation>fugir</translation>
    </message>
    <message>
      <source>flight from the arena</source>
      <translation>fuga da arena</translation>
    </message>
    <message>
      <source>flip bits (xor)</source>
      <translation>inverter bits (xor)</translation>
    </message>
    <message>
      <source>flip switches at random</source>
      <translation>virar interruptores ao acaso</translation>
    </message>
    <message>
      <source>flip the bits %2 of %1</source>
      <translation>inverter os bits %2 de %1</translation>
    </message>
    <message>
      <source>flip the switches at %1 at random</source>
      <translation>virar ao acaso os interruptores em %1</translation>
    </message>
    <message>
      <source>floor follows a dial</source>
      <translation>piso segue um seletor</translation>
    </message>
    <message>
      <source>floor lamp</source>
      <translation>luminária de chão</translation>
    </message>
    <message>
      <source>floor of area %1</source>
      <translation>piso da área %1</translation>
    </message>
    <message>
      <source>floor of the secret lift</source>
      <translation>piso do elevador secreto</translation>
    </message>
    <message>
      <source>floor texture</source>
      <translation>textura do piso</translation>
    </message>
    <message>
      <source>floor texture %1</source>
      <translation>textura de piso %1</translation>
    </message>
    <message>
      <source>floor “%1”</source>
      <translation>piso “%1”</translation>
    </message>
    <message>
      <source>flutter</source>
      <translation>esvoaçar</translation>
    </message>
    <message>
      <source>fog</source>
      <translation>neblina</translation>
    </message>
    <message>
      <source>follow</source>
      <translation>seguir</translation>
    </message>
    <message>
      <source>food</source>
      <translation>comida</translation>
    </message>
    <message>
      <source>food taken</source>
      <translation>comida coletada</translation>
    </message>
    <message>
      <source>frame %1</source>
      <translation>quadro %1</translation>
    </message>
    <message>
      <source>frame %1 starts past the end of the shape</source>
      <translation>o quadro %1 começa após o fim da forma</translation>
    </message>
    <message>
      <source>fraznium force field</source>
      <translation>campo de força de fraznium</translation>
    </message>
    <message>
      <source>friendly</source>
      <translation>amigável</translation>
    </message>
    <message>
      <source>full marks</source>
      <translation>pontuação máxima</translation>
    </message>
    <message>
      <source>full well</source>
      <translation>poço cheio</translation>
    </message>
    <message>
      <source>game over</source>
      <translation>fim de jogo</translation>
    </message>
    <message>
      <source>game screen</source>
      <translation>tela do jogo</translation>
    </message>
    <message>
      <source>game screen of the demo</source>
      <translation>tela do jogo na demo</translation>
    </message>
    <message>
      <source>gate in brown brick</source>
      <translation>portão em tijolo marrom</translation>
    </message>
    <message>
      <source>gate in grey brick</source>
      <translation>portão em tijolo cinza</translation>
    </message>
    <message>
      <source>gate in grey fieldstone</source>
      <translation>portão em pedra rústica cinza</translation>
    </message>
    <message>
      <source>gate in slate rock</source>
      <translation>portão em rocha ardósia</translation>
    </message>
    <message>
      <source>give a character a goal</source>
      <translation>dar um objetivo a um personagem</translation>
    </message>
    <message>
      <source>give a goal to %1, if it set this off</source>
      <translation>dar um objetivo a %1, se foi quem disparou isto</translation>
    </message>
    <message>
      <source>gloves</source>
      <translation>luvas</translation>
    </message>
    <message>
      <source>go home</source>
      <translation>ir para casa</translation>
    </message>
    <message>
      <source>go on with further steps</source>
      <translation>seguir com outros passos</translation>
    </message>
    <message>
      <source>gold key</source>
      <translation>chave de ouro</translation>
    </message>
    <message>
      <source>gold-veined brown rock</source>
      <translation>rocha marrom com veios de ouro</translation>
    </message>
    <message>
      <source>gore 1</source>
      <translation>vísceras 1</translation>
    </message>
    <message>
      <source>gore 2</source>
      <translation>vísceras 2</translation>
    </message>
    <message>
      <source>gore 3</source>
      <translation>vísceras 3</translation>
    </message>
    <message>
      <source>gore 4</source>
      <translation>vísceras 4</translation>
    </message>
    <message>
      <source>gore 5</source>
      <translation>vísceras 5</translation>
    </message>
    <message>
      <source>gore 6</source>
      <translation>vísceras 6</translation>
    </message>
    <message>
      <source>grating</source>
      <translation>grade</translation>
    </message>
    <message>
      <source>grating in brown brick</source>
      <translation>grade em tijolo marrom</translation>
    </message>
    <message>
      <source>grating in brown rock</source>
      <translation>grade em rocha marrom</translation>
    </message>
    <message>
      <source>grating in grey ashlar</source>
      <translation>grade em cantaria cinza</translation>
    </message>
    <message>
      <source>grating in grey brick</source>
      <translation>grade em tijolo cinza</translation>
    </message>
    <message>
      <source>grating in grey fieldstone</source>
      <translation>grade em pedra rústica cinza</translation>
    </message>
    <message>
      <source>grating in pale tiles</source>
      <translation>grade em ladrilhos claros</translation>
    </message>
    <message>
      <source>grating in sandy fieldstone</source>
      <translation>grade em pedra rústica bege</translation>
    </message>
    <message>
      <source>grating in slate ashlar</source>
      <translation>grade em cantaria ardósia</translation>
    </message>
    <message>
      <source>grating in slate brick</source>
      <translation>grade em tijolo ardósia</translation>
    </message>
    <message>
      <source>grating in slate fieldstone</source>
      <translation>grade em pedra rústica ardósia</translation>
    </message>
    <message>
      <source>gravestone</source>
      <translation>lápide</translation>
    </message>
    <message>
      <source>green ashlar</source>
      <translation>cantaria verde</translation>
    </message>
    <message>
      <source>green barrel</source>
      <translation>barril verde</translation>
    </message>
    <message>
      <source>green brick</source>
      <translation>tijolo verde</translation>
    </message>
    <message>
      <source>green carpet</source>
      <translation>tapete verde</translation>
    </message>
    <message>
      <source>green door</source>
      <translation>porta verde</translation>
    </message>
    <message>
      <source>green glow</source>
      <translation>brilho verde</translation>
    </message>
    <message>
      <source>green marble</source>
      <translation>mármore verde</translation>
    </message>
    <message>
      <source>grey ashlar</source>
      <translation>cantaria cinza</translation>
    </message>
    <message>
      <source>grey brick</source>
      <translation>tijolo cinza</translation>
    </message>
    <message>
      <source>grey brick with a map</source>
      <translation>tijolo cinza com mapa</translation>
    </message>
    <message>
      <source>grey brick with a portrait</source>
      <translation>tijolo cinza com retrato</translation>
    </message>
    <message>
      <source>grey brick with a vent</source>
      <translation>tijolo cinza com respiradouro</translation>
    </message>
    <message>
      <source>grey earth</source>
      <translation>terra cinza</translation>
    </message>
    <message>
      <source>grey fieldstone</source>
      <translation>pedra rústica cinza</translation>
    </message>
    <message>
      <source>grey flagstones</source>
      <translation>lajes cinza</translation>
    </message>
    <message>
      <source>grey glow</source>
      <translation>brilho cinza</translation>
    </message>
    <message>
      <source>grey gravel</source>
      <translation>cascalho cinza</translation>
    </message>
    <message>
      <source>grey rock</source>
      <translation>rocha cinza</translation>
    </message>
    <message>
      <source>grey stone 1</source>
      <translation>pedra cinza 1</translation>
    </message>
    <message>
      <source>grey stone 2</source>
      <translation>pedra cinza 2</translation>
    </message>
    <message>
      <source>grey stone 3</source>
      <translation>pedra cinza 3</translation>
    </message>
    <message>
      <source>grey stone with a flag</source>
      <translation>pedra cinza com bandeira</translation>
    </message>
    <message>
      <source>grey stone with a portrait</source>
      <translation>pedra cinza com retrato</translation>
    </message>
    <message>
      <source>grey stone with a sign</source>
      <translation>pedra cinza com placa</translation>
    </message>
    <message>
      <source>grey stone with an eagle</source>
      <translation>pedra cinza com águia</translation>
    </message>
    <message>
      <source>grinning face</source>
      <translation>rosto sorridente</translation>
    </message>
    <message>
      <source>guard</source>
      <translation>guarda</translation>
    </message>
    <message>
      <source>guard</source>
      <comment>verb</comment>
      <translation>vigiar</translation>
    </message>
    <message>
      <source>guard alerted</source>
      <translation>guarda alertado</translation>
    </message>
    <message>
      <source>guard fires</source>
      <translation>guarda atira</translation>
    </message>
    <message>
      <source>guards speak</source>
      <translation>guardas falam</translation>
    </message>
    <message>
      <source>hack trap</source>
      <translation>armadilha especial</translation>
    </message>
    <message>
      <source>hand</source>
      <translation>mão</translation>
    </message>
    <message>
      <source>hanging pots</source>
      <translation>panelas penduradas</translation>
    </message>
    <message>
      <source>hanging skeleton</source>
      <translation>esqueleto pendurado</translation>
    </message>
    <message>
      <source>hard</source>
      <translation>difícil</translation>
    </message>
    <message>
      <source>hard only</source>
      <translation>só difícil</translation>
    </message>
    <message>
      <source>has a quality</source>
      <translation>tem qualidade</translation>
    </message>
    <message>
      <source>has a quantity</source>
      <translation>tem quantidade</translation>
    </message>
    <message>
      <source>has hit points</source>
      <translation>tem pontos de vida</translation>
    </message>
    <message>
      <source>has quality flags</source>
      <translation>tem flags de qualidade</translation>
    </message>
    <message>
      <source>head</source>
      <translation>cabeça</translation>
    </message>
    <message>
      <source>heading: control</source>
      <translation>título: controle</translation>
    </message>
    <message>
      <source>heading: customise</source>
      <translation>título: personalizar</translation>
    </message>
    <message>
      <source>heading: difficulty</source>
      <translation>título: dificuldade</translation>
    </message>
    <message>
      <source>heading: digitised sound</source>
      <translation>título: som digitalizado</translation>
    </message>
    <message>
      <source>heading: effects</source>
      <translation>título: efeitos</translation>
    </message>
    <message>
      <source>heading: high scores</source>
      <translation>título: recordes</translation>
    </message>
    <message>
      <source>heading: joystick</source>
      <translation>título: joystick</translation>
    </message>
    <message>
      <source>heading: keyboard</source>
      <translation>título: teclado</translation>
    </message>
    <message>
      <source>heading: load</source>
      <translation>título: carregar</translation>
    </message>
    <message>
      <source>heading: mouse</source>
      <translation>título: mouse</translation>
    </message>
    <message>
      <source>heading: music</source>
      <translation>título: música</translation>
    </message>
    <message>
      <source>heading: options</source>
      <translation>título: opções</translation>
    </message>
    <message>
      <source>heading: save</source>
      <translation>título: salvar</translation>
    </message>
    <message>
      <source>heap of bones</source>
      <translation>pilha de ossos</translation>
    </message>
    <message>
      <source>heartbeat</source>
      <translation>batida do coração</translation>
    </message>
    <message>
      <source>height</source>
      <translation>altura</translation>
    </message>
    <message>
      <source>height %1</source>
      <translation>altura %1</translation>
    </message>
    <message>
      <source>height %1 to %2</source>
      <translation>altura de %1 para %2</translation>
    </message>
    <message>
      <source>help picture %1</source>
      <translation>imagem de ajuda %1</translation>
    </message>
    <message>
      <source>hero collapsing %1</source>
      <translation>herói desabando %1</translation>
    </message>
    <message>
      <source>hide or show %1</source>
      <translation>ocultar ou mostrar %1</translation>
    </message>
    <message>
      <source>hide or show an object</source>
      <translation>ocultar ou mostrar um objeto</translation>
    </message>
    <message>
      <source>high scores</source>
      <translation>recordes</translation>
    </message>
    <message>
      <source>hostile</source>
      <translation>hostil</translation>
    </message>
    <message>
      <source>human</source>
      <translation>humano</translation>
    </message>
    <message>
      <source>hurt whoever set this off</source>
      <translation>ferir quem acionou isto</translation>
    </message>
    <message>
      <source>hurt whoever set this off, if their kind is %1 within its group</source>
      <translation>ferir quem acionou isto, se sua espécie for a %1 de seu grupo</translation>
    </message>
    <message>
      <source>ice</source>
      <translation>gelo</translation>
    </message>
    <message>
      <source>if %1 is %2</source>
      <translation>se %1 for %2</translation>
    </message>
    <message>
      <source>if %1 to %2 add up to %3</source>
      <translation>se a soma de %1 a %2 for %3</translation>
    </message>
    <message>
      <source>if %1 to %2 read %3</source>
      <translation>se a sequência de %1 a %2 for %3</translation>
    </message>
    <message>
      <source>if a test of %1 at difficulty %2 fails</source>
      <translation>se um teste de %1 com dificuldade %2 falhar</translation>
    </message>
    <message>
      <source>if the game ever fired this kind of trigger</source>
      <translation>caso o jogo disparasse este tipo de gatilho</translation>
    </message>
    <message>
      <source>if the lowest three bits of %1 are %2</source>
      <translation>se os três bits mais baixos de %1 forem %2</translation>
    </message>
    <message>
      <source>if the player carries at least %1 × %2</source>
      <translation>se o jogador carregar pelo menos %1 × %2</translation>
    </message>
    <message>
      <source>if the player carries the %1</source>
      <translation>se o jogador carregar %1</translation>
    </message>
    <message>
      <source>if the player wears the %1</source>
      <translation>se o jogador estiver vestindo %1</translation>
    </message>
    <message>
      <source>if whoever set this off is within %1</source>
      <translation>se quem acionou isto estiver dentro de %1</translation>
    </message>
    <message>
      <source>in another order among its neighbours</source>
      <translation>em outra ordem entre os vizinhos</translation>
    </message>
    <message>
      <source>in block %1, %2</source>
      <translation>no bloco %1, %2</translation>
    </message>
    <message>
      <source>inscription %1</source>
      <translation>inscrição %1</translation>
    </message>
    <message>
      <source>intelligence</source>
      <translation>inteligência</translation>
    </message>
    <message>
      <source>introduction</source>
      <translation>introdução</translation>
    </message>
    <message>
      <source>inventory</source>
      <translation>inventário</translation>
    </message>
    <message>
      <source>inventory trap</source>
      <translation>armadilha de inventário</translation>
    </message>
    <message>
      <source>invisible</source>
      <translation>invisível</translation>
    </message>
    <message>
      <source>invulnerable face %1</source>
      <translation>rosto invulnerável %1</translation>
    </message>
    <message>
      <source>iron door</source>
      <translation>porta de ferro</translation>
    </message>
    <message>
      <source>is</source>
      <translation>é</translation>
    </message>
    <message>
      <source>is above</source>
      <translation>é maior que</translation>
    </message>
    <message>
      <source>is ammunition</source>
      <translation>é munição</translation>
    </message>
    <message>
      <source>is below</source>
      <translation>é menor que</translation>
    </message>
    <message>
      <source>is not</source>
      <translation>não é</translation>
    </message>
    <message>
      <source>it belongs to the other Underworld game, which could not play these levels</source>
      <translation>pertence ao outro jogo Underworld, que não conseguiria rodar estes níveis</translation>
    </message>
    <message>
      <source>it cannot be deleted (%1)</source>
      <translation>não é possível excluí-lo (%1)</translation>
    </message>
    <message>
      <source>it cannot be read (%1)</source>
      <translation>não é possível lê-lo (%1)</translation>
    </message>
    <message>
      <source>it cannot be replaced, since it is not an ordinary file</source>
      <translation>não pode ser substituído, pois não é um arquivo comum</translation>
    </message>
    <message>
      <source>it cannot be replaced, since it is read-only or not an ordinary file</source>
      <translation>não pode ser substituído, pois é somente leitura ou não é um arquivo comum</translation>
    </message>
    <message>
      <source>it cannot be started (%1)</source>
      <translation>não é possível iniciá-lo (%1)</translation>
    </message>
    <message>
      <source>it cannot be written (%1)</source>
      <translation>não é possível gravá-lo (%1)</translation>
    </message>
    <message>
      <source>it cannot hold the edits to %1, which lies outside what was opened. Save in place, or open the game's whole folder</source>
      <translation>não comporta as edições em %1, que está fora do que foi aberto. Salve no mesmo local ou abra a pasta inteira do jogo</translation>
    </message>
    <message>
      <source>it claims %1 carried objects, more than any level holds</source>
      <translation>declara %1 objetos carregados, mais do que qualquer nível comporta</translation>
    </message>
    <message>
      <source>it claims to have %1 frames</source>
      <translation>declara ter %1 quadros</translation>
    </message>
    <message>
      <source>it claims to have %1 x %2 pixels</source>
      <translation>declara ter %1 x %2 pixels</translation>
    </message>
    <message>
      <source>it claims to last more than a minute</source>
      <translation>declara durar mais de um minuto</translation>
    </message>
    <message>
      <source>it claims to last more than a quarter of an hour</source>
      <translation>declara durar mais de quinze minutos</translation>
    </message>
    <message>
      <source>it ends before the table “%1” does</source>
      <translation>termina antes do fim da tabela “%1”</translation>
    </message>
    <message>
      <source>it ends within a shape's entry</source>
      <translation>termina no meio da entrada de uma forma</translation>
    </message>
    <message>
      <source>it ends within its table of pages</source>
      <translation>termina no meio de sua tabela de páginas</translation>
    </message>
    <message>
      <source>it exists already. Choose another name or folder</source>
      <translation>já existe. Escolha outro nome ou outra pasta</translation>
    </message>
    <message>
      <source>it exists and is not a mod, so it stays. Choose another name</source>
      <translation>já existe e não é um mod, por isso é mantido. Escolha outro nome</translation>
    </message>
    <message>
      <source>it expands to more than the %1 bytes that it promises</source>
      <translation>expande-se para mais do que os %1 bytes que declara</translation>
    </message>
    <message>
      <source>it goes from %1 to %2</source>
      <translation>passa de %1 para %2</translation>
    </message>
    <message>
      <source>it grows at its end only</source>
      <translation>só cresce pelo fim</translation>
    </message>
    <message>
      <source>it has %1 by %2 tiles, and the game loads only 64 by 64</source>
      <translation>tem %1 por %2 células, e o jogo só carrega 64 por 64</translation>
    </message>
    <message>
      <source>it has %1 bytes, and a map has %2</source>
      <translation>tem %1 bytes, e um mapa tem %2</translation>
    </message>
    <message>
      <source>it has %1 bytes, not the 4096 of 64 × 64 pixels</source>
      <translation>tem %1 bytes, e não os 4096 de 64 × 64 pixels</translation>
    </message>
    <message>
      <source>it has %1 bytes, where a screen has %2</source>
      <translation>tem %1 bytes, enquanto uma tela tem %2</translation>
    </message>
    <message>
      <source>it has %1 chunks, and a map can use %2</source>
      <translation>tem %1 chunks, e um mapa pode usar %2</translation>
    </message>
    <message>
      <source>it has %1 frames, far more than the game can use</source>
      <translation>tem %1 quadros, muito mais do que o jogo pode usar</translation>
    </message>
    <message>
      <source>it has %1 × %2 pixels, far more than any picture of the game</source>
      <translation>tem %1 × %2 pixels, muito mais que qualquer imagem do jogo</translation>
    </message>
    <message>
      <source>it has a face of %1 corners</source>
      <translation>tem uma face de %1 vértices</translation>
    </message>
    <message>
      <source>it has a part of the unknown type 0x%1</source>
      <translation>tem uma parte do tipo desconhecido 0x%1</translation>
    </message>
    <message>
      <source>it has an event of the unknown type 0x%1</source>
      <translation>tem um evento do tipo desconhecido 0x%1</translation>
    </message>
    <message>
      <source>it has more pictures than VGAHEAD has chunks</source>
      <translation>tem mais imagens do que VGAHEAD tem chunks</translation>
    </message>
    <message>
      <source>it has more records than a game has conversations</source>
      <translation>tem mais registros do que um jogo tem conversas</translation>
    </message>
    <message>
      <source>it has no %1. Playing needs the game's own DOS program beside its maps</source>
      <translation>não tem %1. Para jogar, o programa DOS do próprio jogo precisa estar junto dos mapas</translation>
    </message>
    <message>
      <source>it has no chunk %1</source>
      <translation>não tem o chunk %1</translation>
    </message>
    <message>
      <source>it has no end</source>
      <translation>não tem fim</translation>
    </message>
    <message>
      <source>it has no entry %1</source>
      <translation>não tem a entrada %1</translation>
    </message>
    <message>
      <source>it has no frame %1</source>
      <translation>não tem o quadro %1</translation>
    </message>
    <message>
      <source>it has no page %1</source>
      <translation>não tem a página %1</translation>
    </message>
    <message>
      <source>it has no place for number %1</source>
      <translation>não tem lugar para o número %1</translation>
    </message>
    <message>
      <source>it has no savegame in slot %1</source>
      <translation>não tem jogo salvo no slot %1</translation>
    </message>
    <message>
      <source>it has no sound %1</source>
      <translation>não tem o som %1</translation>
    </message>
    <message>
      <source>it has no tempo</source>
      <translation>não tem andamento</translation>
    </message>
    <message>
      <source>it has not as many tiles as places for them</source>
      <translation>não tem tantas células quanto lugares para elas</translation>
    </message>
    <message>
      <source>it has only %1 of its %2 frames</source>
      <translation>tem apenas %1 de seus %2 quadros</translation>
    </message>
    <message>
      <source>it has too many edits: the limit is %1</source>
      <translation>tem edições demais: o limite é %1</translation>
    </message>
    <message>
      <source>it has too many lines: the limit is %1</source>
      <translation>tem linhas demais: o limite é %1</translation>
    </message>
    <message>
      <source>it has too many values: the limit is %1</source>
      <translation>tem valores demais: o limite é %1</translation>
    </message>
    <message>
      <source>it holds more than %1 files and folders, which is the limit</source>
      <translation>contém mais de %1 arquivos e pastas, que é o limite</translation>
    </message>
    <message>
      <source>it holds more than %1 games, which is the limit</source>
      <translation>contém mais de %1 jogos, que é o limite</translation>
    </message>
    <message>
      <source>it holds no 3D models. It may be packed, cut off or of an unknown version</source>
      <translation>não contém modelos 3D. Pode estar compactado, truncado ou ser de uma versão desconhecida</translation>
    </message>
    <message>
      <source>it holds no level</source>
      <translation>não contém nenhum nível</translation>
    </message>
    <message>
      <source>it holds no levels. Choose a game's folder, a save folder or a level file</source>
      <translation>não contém níveis. Escolha a pasta de um jogo, uma pasta de jogo salvo ou um arquivo de níveis</translation>
    </message>
    <message>
      <source>it holds no notes</source>
      <translation>não contém notas</translation>
    </message>
    <message>
      <source>it holds no samples</source>
      <translation>não contém amostras</translation>
    </message>
    <message>
      <source>it holds no set %1, only %2</source>
      <translation>não contém o conjunto %1, apenas %2</translation>
    </message>
    <message>
      <source>it holds no tiles</source>
      <translation>não contém células</translation>
    </message>
    <message>
      <source>it holds several pieces. Save it as a MIDI file of type 0 or 1</source>
      <translation>contém várias músicas. Salve-o como arquivo MIDI do tipo 0 ou 1</translation>
    </message>
    <message>
      <source>it holds several sets of maps: %1. Choose one with --set, or name its GAMEMAPS</source>
      <translation>contém vários conjuntos de mapas: %1. Escolha um com --set ou indique o GAMEMAPS dele</translation>
    </message>
    <message>
      <source>it holds two games. For the other one, open %1</source>
      <translation>contém dois jogos. Para o outro, abra %1</translation>
    </message>
    <message>
      <source>it is a spreadsheet's own file. Save it as CSV first</source>
      <translation>é um arquivo próprio de planilha. Salve-o primeiro como CSV</translation>
    </message>
    <message>
      <source>it is cut off within its table of %1 records</source>
      <translation>está truncado no meio de sua tabela de %1 registros</translation>
    </message>
    <message>
      <source>it is cut off: %1 bytes are needed, and there are %2</source>
      <translation>está truncado: são necessários %1 bytes, e há %2</translation>
    </message>
    <message>
      <source>it is damaged: its checksum is wrong</source>
      <translation>está danificado: a soma de verificação não confere</translation>
    </message>
    <message>
      <source>it is from %1, so it cannot be compared with one from %2</source>
      <translation>é de %1, por isso não pode ser comparado com um de %2</translation>
    </message>
    <message>
      <source>it is in the way, and not part of a text form. Choose another folder</source>
      <translation>está no caminho e não faz parte de uma versão em texto. Escolha outra pasta</translation>
    </message>
    <message>
      <source>it is larger than its size of %1 bytes</source>
      <translation>excede seu tamanho de %1 bytes</translation>
    </message>
    <message>
      <source>it is missing. %1</source>
      <translation>está faltando. %1</translation>
    </message>
    <message>
      <source>it is nested too deeply: the limit is %1 levels</source>
      <translation>o aninhamento é profundo demais: o limite é de %1 níveis</translation>
    </message>
    <message>
      <source>it is not JSON: %1</source>
      <translation>não é JSON: %1</translation>
    </message>
    <message>
      <source>it is not a MIDI file</source>
      <translation>não é um arquivo MIDI</translation>
    </message>
    <message>
      <source>it is not a PNG picture</source>
      <translation>não é uma imagem PNG</translation>
    </message>
    <message>
      <source>it is not a PNG picture, and is not replaced by one. Choose another name</source>
      <translation>não é uma imagem PNG e não será substituído por uma. Escolha outro nome</translation>
    </message>
    <message>
      <source>it is not a VOC file</source>
      <translation>não é um arquivo VOC</translation>
    </message>
    <message>
      <source>it is not a WAV file</source>
      <translation>não é um arquivo WAV</translation>
    </message>
    <message>
      <source>it is not a cutscene</source>
      <translation>não é uma cena</translation>
    </message>
    <message>
      <source>it is not a font</source>
      <translation>não é uma fonte</translation>
    </message>
    <message>
      <source>it is not a level file of Ultima Underworld 1 or 2</source>
      <translation>não é um arquivo de níveis de Ultima Underworld 1 ou 2</translation>
    </message>
    <message>
      <source>it is not a level file of a game that Stygian knows</source>
      <translation>não é um arquivo de níveis de um jogo que o Stygian conheça</translation>
    </message>
    <message>
      <source>it is not a level file, and is not replaced by one. Choose another name</source>
      <translation>não é um arquivo de níveis e não será substituído por um. Escolha outro nome</translation>
    </message>
    <message>
      <source>it is not a picture file</source>
      <translation>não é um arquivo de imagens</translation>
    </message>
    <message>
      <source>it is not a recovery file</source>
      <translation>não é um arquivo de recuperação</translation>
    </message>
    <message>
      <source>it is not a script, and is not replaced by one. Choose another name</source>
      <translation>não é um script e não será substituído por um. Escolha outro nome</translation>
    </message>
    <message>
      <source>it is not a text form, since it has no %1</source>
      <translation>não é uma versão em texto, pois não tem %1</translation>
    </message>
    <message>
      <source>it is not a texture file</source>
      <translation>não é um arquivo de texturas</translation>
    </message>
    <message>
      <source>it is not an FLX archive</source>
      <translation>não é um pacote FLX</translation>
    </message>
    <message>
      <source>it is not an XMI file</source>
      <translation>não é um arquivo XMI</translation>
    </message>
    <message>
      <source>it is not an ordinary file</source>
      <translation>não é um arquivo comum</translation>
    </message>
    <message>
      <source>it is not as unpack wrote it. Unless a merge did that, put back a sound copy, or unpack again</source>
      <translation>não está como unpack o gravou. Se isso não veio de um merge, reponha uma cópia íntegra ou execute unpack de novo</translation>
    </message>
    <message>
      <source>it is not in the format “%1”</source>
      <translation>não está no formato “%1”</translation>
    </message>
    <message>
      <source>it is too large: no game file is over %1 MB</source>
      <translation>é grande demais: nenhum arquivo de jogo passa de %1 MB</translation>
    </message>
    <message>
      <source>it is too large: the limit is %1 MB</source>
      <translation>é grande demais: o limite é %1 MB</translation>
    </message>
    <message>
      <source>it is too short to list a map</source>
      <translation>é curto demais para listar um mapa</translation>
    </message>
    <message>
      <source>it lasts more than an hour</source>
      <translation>dura mais de uma hora</translation>
    </message>
    <message>
      <source>it lies in slot %1, which was removed, so it goes too</source>
      <translation>está no slot %1, que foi removido, e por isso também é removido</translation>
    </message>
    <message>
      <source>it lists no map</source>
      <translation>não lista nenhum mapa</translation>
    </message>
    <message>
      <source>it lists too many files: the limit is %1</source>
      <translation>lista arquivos demais: o limite é %1</translation>
    </message>
    <message>
      <source>it must hold a shape</source>
      <translation>deve conter uma forma</translation>
    </message>
    <message>
      <source>it needs auxiliary palette %1, which ALLPALS.DAT does not have</source>
      <translation>precisa da paleta auxiliar %1, que ALLPALS.DAT não tem</translation>
    </message>
    <message>
      <source>it neither starts with its length nor consists of whole tiles</source>
      <translation>não começa com seu comprimento nem é feita de células inteiras</translation>
    </message>
    <message>
      <source>it no longer has the part “%1” that was edited</source>
      <translation>não tem mais a parte “%1”, que foi editada</translation>
    </message>
    <message>
      <source>it points at slot %1, which was removed, so it loses its effect</source>
      <translation>aponta para o slot %1, que foi removido, e por isso perde o efeito</translation>
    </message>
    <message>
      <source>it repeats words that have not come yet</source>
      <translation>repete palavras que ainda não apareceram</translation>
    </message>
    <message>
      <source>it shrinks at its end only</source>
      <translation>só diminui pelo fim</translation>
    </message>
    <message>
      <source>it stays %1</source>
      <translation>continua em %1</translation>
    </message>
    <message>
      <source>it unpacks past its size of %1 bytes</source>
      <translation>ao ser descompactado, excede seu tamanho de %1 bytes</translation>
    </message>
    <message>
      <source>it uses a colour that its palette lacks</source>
      <translation>usa uma cor que falta em sua paleta</translation>
    </message>
    <message>
      <source>it was not packed, because the kept files have nothing of that name. Any edits in it are missing from the result</source>
      <translation>não foi empacotado, porque os arquivos guardados não têm nada com esse nome. As edições nele não constam do resultado</translation>
    </message>
    <message>
      <source>it was written by a newer version of Stygian</source>
      <translation>foi gravado por uma versão mais nova do Stygian</translation>
    </message>
    <message>
      <source>it works once only, so the game deletes %1 and all its triggers</source>
      <translation>só funciona uma vez, então o jogo exclui %1 e todos os seus gatilhos</translation>
    </message>
    <message>
      <source>it would grow too large</source>
      <translation>ficaria grande demais</translation>
    </message>
    <message>
      <source>italic font</source>
      <translation>fonte itálica</translation>
    </message>
    <message>
      <source>its Huffman tree is damaged</source>
      <translation>sua árvore de Huffman está danificada</translation>
    </message>
    <message>
      <source>its area is loaded</source>
      <translation>sua área é carregada</translation>
    </message>
    <message numerus="yes">
      <source>its characters are %n pixel(s) high</source>
      <translation>
        <numerusform>seus caracteres têm %n pixel de altura</numerusform>
        <numerusform>seus caracteres têm %n pixels de altura</numerusform>
      </translation>
    </message>
    <message>
      <source>its columns lie outside the picture</source>
      <translation>suas colunas ficam fora da imagem</translation>
    </message>
    <message>
      <source>its containers lie more than %1 deep in each other</source>
      <translation>seus recipientes têm mais de %1 níveis de aninhamento</translation>
    </message>
    <message>
      <source>its files come to more than %1 GB, which is the limit</source>
      <translation>seus arquivos somam mais de %1 GB, que é o limite</translation>
    </message>
    <message>
      <source>its folder cannot be created (%1)</source>
      <translation>sua pasta não pode ser criada (%1)</translation>
    </message>
    <message>
      <source>its header does not divide it into walls, sprites and sounds</source>
      <translation>seu cabeçalho não o divide em paredes, sprites e sons</translation>
    </message>
    <message>
      <source>its line ends were converted, as git does without the text form's .gitattributes, and that has damaged it. Put back a sound copy, or unpack again</source>
      <translation>os fins de linha foram convertidos, como o git faz sem o .gitattributes da versão em texto, e isso o danificou. Reponha uma cópia íntegra ou execute unpack de novo</translation>
    </message>
    <message>
      <source>its list of frames is damaged</source>
      <translation>sua lista de quadros está danificada</translation>
    </message>
    <message>
      <source>its list of sounds does not follow its pages</source>
      <translation>sua lista de sons não acompanha suas páginas</translation>
    </message>
    <message>
      <source>its list “%1” is empty</source>
      <translation>sua lista “%1” está vazia</translation>
    </message>
    <message>
      <source>its name must end in .csv or .po</source>
      <translation>o nome deve terminar em .csv ou .po</translation>
    </message>
    <message>
      <source>its number of channels or its rate makes no sense</source>
      <translation>seu número de canais ou sua taxa não faz sentido</translation>
    </message>
    <message>
      <source>its parts call one another without end</source>
      <translation>suas partes chamam umas às outras sem fim</translation>
    </message>
    <message>
      <source>its patch folder must lie among the mods, not at “%1”</source>
      <translation>sua pasta de patch deve ficar entre os mods, não em “%1”</translation>
    </message>
    <message>
      <source>its records are too large for one file</source>
      <translation>seus registros são grandes demais para um só arquivo</translation>
    </message>
    <message>
      <source>its records overlap</source>
      <translation>seus registros se sobrepõem</translation>
    </message>
    <message>
      <source>its samples are compressed. Save it as plain PCM</source>
      <translation>suas amostras estão comprimidas. Salve-o como PCM simples</translation>
    </message>
    <message>
      <source>its table of contents is damaged</source>
      <translation>seu índice está danificado</translation>
    </message>
    <message>
      <source>its “format” is not “%1”</source>
      <translation>seu “format” não é “%1”</translation>
    </message>
    <message>
      <source>jewelled cross</source>
      <translation>cruz com joias</translation>
    </message>
    <message>
      <source>joystick %1</source>
      <translation>joystick %1</translation>
    </message>
    <message>
      <source>jump trap</source>
      <translation>armadilha de salto</translation>
    </message>
    <message>
      <source>keep</source>
      <translation>manter</translation>
    </message>
    <message>
      <source>keep bits (and)</source>
      <translation>manter bits (and)</translation>
    </message>
    <message>
      <source>keep only the bits %2 of %1</source>
      <translation>manter só os bits %2 de %1</translation>
    </message>
    <message>
      <source>key %1</source>
      <translation>chave %1</translation>
    </message>
    <message>
      <source>key %1 (level %2 at %3)</source>
      <translation>chave %1 (nível %2 em %3)</translation>
    </message>
    <message>
      <source>key %1 (not placed)</source>
      <translation>chave %1 (não colocada)</translation>
    </message>
    <message>
      <source>key %1 (unused)</source>
      <translation>chave %1 (sem uso)</translation>
    </message>
    <message>
      <source>key taken</source>
      <translation>chave coletada</translation>
    </message>
    <message>
      <source>keys</source>
      <translation>chaves</translation>
    </message>
    <message>
      <source>kill</source>
      <translation>matar</translation>
    </message>
    <message>
      <source>knife</source>
      <translation>faca</translation>
    </message>
    <message>
      <source>large boulder</source>
      <translation>rochedo grande</translation>
    </message>
    <message>
      <source>large font</source>
      <translation>fonte grande</translation>
    </message>
    <message>
      <source>laughter %1</source>
      <translation>risada %1</translation>
    </message>
    <message>
      <source>lava</source>
      <translation>lava</translation>
    </message>
    <message>
      <source>lavafall</source>
      <translation>cascata de lava</translation>
    </message>
    <message>
      <source>lay</source>
      <translation>estender</translation>
    </message>
    <message>
      <source>lay a bridge over %1</source>
      <translation>estender uma ponte sobre %1</translation>
    </message>
    <message>
      <source>leads in a grave of style %1</source>
      <translation>introdução de um túmulo de estilo %1</translation>
    </message>
    <message>
      <source>leads in a writing of style %1</source>
      <translation>introdução de uma inscrição de estilo %1</translation>
    </message>
    <message>
      <source>leave %1 as it is</source>
      <translation>deixar %1 como está</translation>
    </message>
    <message>
      <source>leave %1 unchanged</source>
      <translation>deixar %1 sem alteração</translation>
    </message>
    <message>
      <source>leave the bridge over %1 as it is</source>
      <translation>deixar como está a ponte sobre %1</translation>
    </message>
    <message>
      <source>left</source>
      <translation>esquerda</translation>
    </message>
    <message>
      <source>left %1</source>
      <translation>%1, à esquerda</translation>
    </message>
    <message>
      <source>legs</source>
      <translation>pernas</translation>
    </message>
    <message>
      <source>let the thin ice at %1 give way</source>
      <translation>fazer ceder o gelo fino em %1</translation>
    </message>
    <message>
      <source>level %1</source>
      <translation>nível %1</translation>
    </message>
    <message>
      <source>level %1 at %2</source>
      <translation>nível %1 em %2</translation>
    </message>
    <message>
      <source>level %1 cannot be read: %2</source>
      <translation>não é possível ler o nível %1: %2</translation>
    </message>
    <message>
      <source>level %1 has another file already</source>
      <translation>o nível %1 já tem outro arquivo</translation>
    </message>
    <message>
      <source>level done</source>
      <translation>nível concluído</translation>
    </message>
    <message>
      <source>lever</source>
      <translation>alavanca</translation>
    </message>
    <message>
      <source>lift %1 by the dial's position</source>
      <translation>elevar %1 pela posição do seletor</translation>
    </message>
    <message>
      <source>lift door</source>
      <translation>porta de elevador</translation>
    </message>
    <message>
      <source>lift switch</source>
      <translation>interruptor de elevador</translation>
    </message>
    <message>
      <source>lift wall</source>
      <translation>parede de elevador</translation>
    </message>
    <message>
      <source>light</source>
      <translation>luz</translation>
    </message>
    <message>
      <source>light concrete</source>
      <translation>concreto claro</translation>
    </message>
    <message>
      <source>light spell</source>
      <translation>feitiço de luz</translation>
    </message>
    <message>
      <source>light the arena's fire</source>
      <translation>acender o fogo da arena</translation>
    </message>
    <message>
      <source>lightning</source>
      <translation>relâmpago</translation>
    </message>
    <message>
      <source>line %1 does not start with a shape's number and a colon</source>
      <translation>a linha %1 não começa com o número de uma forma e dois-pontos</translation>
    </message>
    <message>
      <source>line critters up</source>
      <translation>enfileirar criaturas</translation>
    </message>
    <message>
      <source>lists of slots</source>
      <translation>listas de slots</translation>
    </message>
    <message>
      <source>loading</source>
      <translation>carregando</translation>
    </message>
    <message>
      <source>local %1</source>
      <translation>local %1</translation>
    </message>
    <message>
      <source>locked</source>
      <translation>trancada</translation>
    </message>
    <message>
      <source>locked door</source>
      <translation>porta trancada</translation>
    </message>
    <message>
      <source>look</source>
      <translation>olhar</translation>
    </message>
    <message>
      <source>look trigger</source>
      <translation>gatilho de olhar</translation>
    </message>
    <message>
      <source>lore</source>
      <translation>conhecimento</translation>
    </message>
    <message>
      <source>lower the chosen tiles</source>
      <translation>baixar as células escolhidas</translation>
    </message>
    <message>
      <source>lying skeleton</source>
      <translation>esqueleto deitado</translation>
    </message>
    <message>
      <source>mace</source>
      <translation>maça</translation>
    </message>
    <message>
      <source>machine gun</source>
      <translation>metralhadora</translation>
    </message>
    <message>
      <source>machine gun taken</source>
      <translation>metralhadora coletada</translation>
    </message>
    <message>
      <source>mage</source>
      <translation>mago</translation>
    </message>
    <message>
      <source>main menu</source>
      <translation>menu principal</translation>
    </message>
    <message>
      <source>make %1 appear at %2</source>
      <translation>fazer aparecer %1 em %2</translation>
    </message>
    <message>
      <source>make a prize at %1 to suit the player's best skill</source>
      <translation>criar em %1 um prêmio adequado à melhor habilidade do jogador</translation>
    </message>
    <message>
      <source>make the book explode</source>
      <translation>fazer o livro explodir</translation>
    </message>
    <message>
      <source>make the door talk</source>
      <translation>fazer a porta falar</translation>
    </message>
    <message>
      <source>make the prison guards speak</source>
      <translation>fazer os guardas da prisão falarem</translation>
    </message>
    <message>
      <source>makes %1 × %2</source>
      <translation>cria %1 × %2</translation>
    </message>
    <message>
      <source>male</source>
      <translation>masculino</translation>
    </message>
    <message>
      <source>mana</source>
      <translation>mana</translation>
    </message>
    <message>
      <source>mantra</source>
      <translation>mantra</translation>
    </message>
    <message>
      <source>many lights</source>
      <translation>várias luzes</translation>
    </message>
    <message>
      <source>map</source>
      <translation>mapa</translation>
    </message>
    <message>
      <source>map %1 cannot be read: %2</source>
      <translation>o mapa %1 não pode ser lido: %2</translation>
    </message>
    <message>
      <source>map notes</source>
      <translation>notas do mapa</translation>
    </message>
    <message>
      <source>marble door</source>
      <translation>porta de mármore</translation>
    </message>
    <message>
      <source>marble pillar</source>
      <translation>pilar de mármore</translation>
    </message>
    <message>
      <source>mark of a win</source>
      <translation>marca de vitória</translation>
    </message>
    <message>
      <source>marks point %1 of a path</source>
      <translation>marca o ponto %1 de um caminho</translation>
    </message>
    <message>
      <source>meal</source>
      <translation>refeição</translation>
    </message>
    <message>
      <source>medium</source>
      <translation>médio</translation>
    </message>
    <message>
      <source>medium and hard</source>
      <translation>médio e difícil</translation>
    </message>
    <message>
      <source>mellow</source>
      <translation>tranquila</translation>
    </message>
    <message>
      <source>menu backdrop</source>
      <translation>fundo do menu</translation>
    </message>
    <message>
      <source>menu choice</source>
      <translation>escolha no menu</translation>
    </message>
    <message>
      <source>menu cursor %1</source>
      <translation>cursor do menu %1</translation>
    </message>
    <message>
      <source>menu cursor 1</source>
      <translation>cursor do menu 1</translation>
    </message>
    <message>
      <source>menu cursor 2</source>
      <translation>cursor do menu 2</translation>
    </message>
    <message>
      <source>menu keys</source>
      <translation>teclas do menu</translation>
    </message>
    <message>
      <source>menu left</source>
      <translation>saída do menu</translation>
    </message>
    <message>
      <source>message %1</source>
      <translation>mensagem %1</translation>
    </message>
    <message>
      <source>message font</source>
      <translation>fonte das mensagens</translation>
    </message>
    <message>
      <source>missile</source>
      <translation>projétil</translation>
    </message>
    <message>
      <source>missile egg</source>
      <translation>ovo de projétil</translation>
    </message>
    <message>
      <source>missiles</source>
      <translation>projéteis</translation>
    </message>
    <message>
      <source>mixed</source>
      <translation>vários</translation>
    </message>
    <message>
      <source>model %1</source>
      <translation>modelo %1</translation>
    </message>
    <message>
      <source>model %1: %2</source>
      <translation>modelo %1: %2</translation>
    </message>
    <message>
      <source>model or door</source>
      <translation>modelo ou porta</translation>
    </message>
    <message>
      <source>monster</source>
      <translation>monstro</translation>
    </message>
    <message>
      <source>monster egg</source>
      <translation>ovo de monstro</translation>
    </message>
    <message>
      <source>moongate</source>
      <translation>portal lunar</translation>
    </message>
    <message>
      <source>mossy brown rock</source>
      <translation>rocha marrom com musgo</translation>
    </message>
    <message>
      <source>mossy dirt</source>
      <translation>terra batida com musgo</translation>
    </message>
    <message>
      <source>mossy grey ashlar</source>
      <translation>cantaria cinza com musgo</translation>
    </message>
    <message>
      <source>mossy grey brick</source>
      <translation>tijolo cinza com musgo</translation>
    </message>
    <message>
      <source>mossy grey fieldstone</source>
      <translation>pedra rústica cinza com musgo</translation>
    </message>
    <message>
      <source>mossy grey flagstones</source>
      <translation>lajes cinza com musgo</translation>
    </message>
    <message>
      <source>mossy grey rock</source>
      <translation>rocha cinza com musgo</translation>
    </message>
    <message>
      <source>mossy pale ashlar</source>
      <translation>cantaria clara com musgo</translation>
    </message>
    <message>
      <source>mossy sandy fieldstone</source>
      <translation>pedra rústica bege com musgo</translation>
    </message>
    <message>
      <source>mossy slate brick</source>
      <translation>tijolo ardósia com musgo</translation>
    </message>
    <message>
      <source>mossy slate fieldstone</source>
      <translation>pedra rústica ardósia com musgo</translation>
    </message>
    <message>
      <source>mossy stone 1</source>
      <translation>pedra com musgo 1</translation>
    </message>
    <message>
      <source>mossy stone 2</source>
      <translation>pedra com musgo 2</translation>
    </message>
    <message>
      <source>mottled brick</source>
      <translation>tijolo mesclado</translation>
    </message>
    <message>
      <source>move</source>
      <translation>mover</translation>
    </message>
    <message>
      <source>move the castle folk</source>
      <translation>mover o povo do castelo</translation>
    </message>
    <message>
      <source>move trigger</source>
      <translation>gatilho de movimento</translation>
    </message>
    <message>
      <source>moved to %1</source>
      <translation>movido para %1</translation>
    </message>
    <message>
      <source>msgctxt, msgid and msgstr are expected, once each and in quotes</source>
      <translation>são esperados msgctxt, msgid e msgstr, uma vez cada e entre aspas</translation>
    </message>
    <message>
      <source>mud</source>
      <translation>lama</translation>
    </message>
    <message>
      <source>muddy water</source>
      <translation>água barrenta</translation>
    </message>
    <message>
      <source>music egg</source>
      <translation>ovo de música</translation>
    </message>
    <message>
      <source>mutant</source>
      <translation>mutante</translation>
    </message>
    <message>
      <source>mutant dies</source>
      <translation>mutante morre</translation>
    </message>
    <message>
      <source>mutant face</source>
      <translation>rosto mutante</translation>
    </message>
    <message>
      <source>new floor</source>
      <translation>novo piso</translation>
    </message>
    <message>
      <source>new lock</source>
      <translation>nova fechadura</translation>
    </message>
    <message>
      <source>new wall</source>
      <translation>nova parede</translation>
    </message>
    <message>
      <source>night</source>
      <translation>noite</translation>
    </message>
    <message>
      <source>night vision</source>
      <translation>visão noturna</translation>
    </message>
    <message>
      <source>nightstand</source>
      <translation>mesa de cabeceira</translation>
    </message>
    <message>
      <source>no</source>
      <translation>não</translation>
    </message>
    <message>
      <source>no bonus</source>
      <translation>sem bônus</translation>
    </message>
    <message>
      <source>no key</source>
      <translation>sem chave</translation>
    </message>
    <message>
      <source>no list of its frames can be found</source>
      <translation>nenhuma lista de seus quadros foi encontrada</translation>
    </message>
    <message>
      <source>no object has slot %1</source>
      <translation>nenhum objeto tem o slot %1</translation>
    </message>
    <message>
      <source>no row below this header has a text</source>
      <translation>nenhuma linha abaixo deste cabeçalho tem texto</translation>
    </message>
    <message>
      <source>no row names the columns “block”, “index”, and “text” or “translation”. Export the text to see the form</source>
      <translation>nenhuma linha nomeia as colunas “block”, “index” e “text” ou “translation”. Exporte o texto para ver o formato</translation>
    </message>
    <message>
      <source>nobody</source>
      <translation>ninguém</translation>
    </message>
    <message>
      <source>none</source>
      <translation>nenhum</translation>
    </message>
    <message>
      <source>north</source>
      <translation>norte</translation>
    </message>
    <message>
      <source>north to south</source>
      <translation>de norte a sul</translation>
    </message>
    <message>
      <source>north-east</source>
      <translation>nordeste</translation>
    </message>
    <message>
      <source>north-west</source>
      <translation>noroeste</translation>
    </message>
    <message>
      <source>not chosen</source>
      <translation>a escolher</translation>
    </message>
    <message>
      <source>not in this level</source>
      <translation>não está neste nível</translation>
    </message>
    <message>
      <source>not this time</source>
      <translation>não desta vez</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>nada</translation>
    </message>
    <message>
      <source>nothing (5)</source>
      <translation>nada (5)</translation>
    </message>
    <message>
      <source>nothing (6)</source>
      <translation>nada (6)</translation>
    </message>
    <message>
      <source>nothing changes</source>
      <translation>nada muda</translation>
    </message>
    <message>
      <source>nothing happens</source>
      <translation>nada acontece</translation>
    </message>
    <message>
      <source>nothing to use</source>
      <translation>nada para usar</translation>
    </message>
    <message>
      <source>noun</source>
      <comment>The word itself, as it is written within a sentence</comment>
      <translation>substantivo</translation>
    </message>
    <message>
      <source>now and then, %1</source>
      <translation>de vez em quando, %1</translation>
    </message>
    <message>
      <source>nowhere</source>
      <translation>em lugar nenhum</translation>
    </message>
    <message>
      <source>null trap</source>
      <translation>armadilha nula</translation>
    </message>
    <message>
      <source>number %1</source>
      <translation>número %1</translation>
    </message>
    <message>
      <source>oak planks</source>
      <translation>tábuas de carvalho</translation>
    </message>
    <message>
      <source>object</source>
      <translation>objeto</translation>
    </message>
    <message>
      <source>object %1</source>
      <translation>objeto %1</translation>
    </message>
    <message>
      <source>object %1 is listed twice, or is not within the tiles</source>
      <translation>o objeto %1 está listado duas vezes ou não está dentro das células</translation>
    </message>
    <message>
      <source>object follows a dial</source>
      <translation>objeto segue um seletor</translation>
    </message>
    <message>
      <source>off</source>
      <translation>desligado</translation>
    </message>
    <message>
      <source>officer</source>
      <translation>oficial</translation>
    </message>
    <message>
      <source>officer alerted</source>
      <translation>oficial alertado</translation>
    </message>
    <message>
      <source>officer dies</source>
      <translation>oficial morre</translation>
    </message>
    <message>
      <source>offset %1 lies outside the data, which has %2 bytes</source>
      <translation>o deslocamento %1 está fora dos dados, que têm %2 bytes</translation>
    </message>
    <message>
      <source>on</source>
      <translation>ligado</translation>
    </message>
    <message>
      <source>on guard</source>
      <translation>em guarda</translation>
    </message>
    <message>
      <source>one level file cannot hold the edits to %1. Write to a folder instead</source>
      <translation>um só arquivo de níveis não comporta as edições em %1. Grave em uma pasta</translation>
    </message>
    <message>
      <source>one light</source>
      <translation>uma luz</translation>
    </message>
    <message>
      <source>one of the two cannot be read</source>
      <translation>não é possível ler um dos dois</translation>
    </message>
    <message>
      <source>only here</source>
      <translation>só aqui</translation>
    </message>
    <message>
      <source>only there</source>
      <translation>só lá</translation>
    </message>
    <message>
      <source>open</source>
      <translation>aberta</translation>
    </message>
    <message>
      <source>open</source>
      <comment>verb</comment>
      <translation>abrir</translation>
    </message>
    <message>
      <source>open %1</source>
      <translation>abrir %1</translation>
    </message>
    <message>
      <source>open or close a pit at %1, between the bottom and height %2</source>
      <translation>abrir ou fechar um fosso em %1, entre o fundo e a altura %2</translation>
    </message>
    <message>
      <source>open secret door</source>
      <translation>porta secreta aberta</translation>
    </message>
    <message>
      <source>open trigger</source>
      <translation>gatilho de abrir</translation>
    </message>
    <message>
      <source>option off</source>
      <translation>opção desligada</translation>
    </message>
    <message>
      <source>option on</source>
      <translation>opção ligada</translation>
    </message>
    <message>
      <source>or</source>
      <translation>ou</translation>
    </message>
    <message>
      <source>orange ghost</source>
      <translation>fantasma laranja</translation>
    </message>
    <message>
      <source>orange glow</source>
      <translation>brilho laranja</translation>
    </message>
    <message>
      <source>oscillator trap</source>
      <translation>armadilha osciladora</translation>
    </message>
    <message>
      <source>overcast</source>
      <translation>nublado</translation>
    </message>
    <message>
      <source>page %1</source>
      <translation>página %1</translation>
    </message>
    <message>
      <source>page %1 lies outside the file's data</source>
      <translation>a página %1 fica fora dos dados do arquivo</translation>
    </message>
    <message>
      <source>painting</source>
      <translation>pintura</translation>
    </message>
    <message>
      <source>paladin</source>
      <translation>paladino</translation>
    </message>
    <message>
      <source>pale ashlar</source>
      <translation>cantaria clara</translation>
    </message>
    <message>
      <source>pale brick</source>
      <translation>tijolo claro</translation>
    </message>
    <message>
      <source>pale fieldstone</source>
      <translation>pedra rústica clara</translation>
    </message>
    <message>
      <source>pale flagstones</source>
      <translation>lajes claras</translation>
    </message>
    <message>
      <source>pale marble</source>
      <translation>mármore claro</translation>
    </message>
    <message>
      <source>pale plaster</source>
      <translation>reboco claro</translation>
    </message>
    <message>
      <source>pale tiles</source>
      <translation>ladrilhos claros</translation>
    </message>
    <message>
      <source>palette %1</source>
      <translation>paleta %1</translation>
    </message>
    <message>
      <source>panelled door</source>
      <translation>porta almofadada</translation>
    </message>
    <message>
      <source>paralysed</source>
      <translation>paralisada</translation>
    </message>
    <message>
      <source>passes</source>
      <translation>passa</translation>
    </message>
    <message>
      <source>path egg</source>
      <translation>ovo de caminho</translation>
    </message>
    <message>
      <source>patrol turn</source>
      <translation>curva de patrulha</translation>
    </message>
    <message>
      <source>patrolling</source>
      <translation>em patrulha</translation>
    </message>
    <message>
      <source>paused</source>
      <translation>em pausa</translation>
    </message>
    <message>
      <source>person %1</source>
      <translation>pessoa %1</translation>
    </message>
    <message>
      <source>pick up</source>
      <translation>pegar</translation>
    </message>
    <message>
      <source>pick up trigger</source>
      <translation>gatilho de pegar</translation>
    </message>
    <message>
      <source>picklock</source>
      <translation>arrombamento</translation>
    </message>
    <message>
      <source>picture %1</source>
      <translation>imagem %1</translation>
    </message>
    <message>
      <source>pillar</source>
      <translation>pilar</translation>
    </message>
    <message>
      <source>pine planks</source>
      <translation>tábuas de pinho</translation>
    </message>
    <message>
      <source>pink ghost</source>
      <translation>fantasma rosa</translation>
    </message>
    <message>
      <source>pipe</source>
      <translation>cano</translation>
    </message>
    <message>
      <source>pistol</source>
      <translation>pistola</translation>
    </message>
    <message>
      <source>pit trap</source>
      <translation>armadilha de fosso</translation>
    </message>
    <message>
      <source>plain</source>
      <translation>comum</translation>
    </message>
    <message>
      <source>plate in green marble</source>
      <translation>placa em mármore verde</translation>
    </message>
    <message>
      <source>plate in slate brick</source>
      <translation>placa em tijolo ardósia</translation>
    </message>
    <message>
      <source>play Arial's cutscene</source>
      <translation>exibir a cena de Arial</translation>
    </message>
    <message>
      <source>play sound %1</source>
      <translation>tocar o som %1</translation>
    </message>
    <message>
      <source>player</source>
      <translation>jogador</translation>
    </message>
    <message>
      <source>player arrives</source>
      <translation>jogador chega</translation>
    </message>
    <message>
      <source>player dies</source>
      <translation>jogador morre</translation>
    </message>
    <message>
      <source>player hurt</source>
      <translation>jogador ferido</translation>
    </message>
    <message>
      <source>plays sound %1</source>
      <translation>toca o som %1</translation>
    </message>
    <message>
      <source>plays speech %1</source>
      <translation>toca a fala %1</translation>
    </message>
    <message>
      <source>plays tune %1</source>
      <translation>toca a música %1</translation>
    </message>
    <message>
      <source>poison the player with strength %1</source>
      <translation>envenenar o jogador com força %1</translation>
    </message>
    <message>
      <source>pool of blood</source>
      <translation>poça de sangue</translation>
    </message>
    <message>
      <source>portcullis</source>
      <translation>grade levadiça</translation>
    </message>
    <message>
      <source>pressure</source>
      <translation>pressão</translation>
    </message>
    <message>
      <source>pressure release</source>
      <translation>alívio de pressão</translation>
    </message>
    <message>
      <source>pressure release trigger</source>
      <translation>gatilho de alívio de pressão</translation>
    </message>
    <message>
      <source>pressure trigger</source>
      <translation>gatilho de pressão</translation>
    </message>
    <message>
      <source>prize</source>
      <translation>prêmio</translation>
    </message>
    <message>
      <source>proximity trap</source>
      <translation>armadilha de proximidade</translation>
    </message>
    <message>
      <source>publisher's title</source>
      <translation>abertura da distribuidora</translation>
    </message>
    <message>
      <source>puddle</source>
      <translation>poça</translation>
    </message>
    <message>
      <source>puddles on brown brick</source>
      <translation>poças em tijolo marrom</translation>
    </message>
    <message>
      <source>puddles on dirt</source>
      <translation>poças em terra batida</translation>
    </message>
    <message>
      <source>puddles on grey flagstones</source>
      <translation>poças em lajes cinza</translation>
    </message>
    <message>
      <source>puddles on sand</source>
      <translation>poças em areia</translation>
    </message>
    <message>
      <source>puddles on sandy flagstones</source>
      <translation>poças em lajes bege</translation>
    </message>
    <message>
      <source>purple brick</source>
      <translation>tijolo roxo</translation>
    </message>
    <message>
      <source>purple carpet</source>
      <translation>tapete roxo</translation>
    </message>
    <message>
      <source>purple glow</source>
      <translation>brilho roxo</translation>
    </message>
    <message>
      <source>purple stone</source>
      <translation>pedra roxa</translation>
    </message>
    <message>
      <source>purple stone with blood</source>
      <translation>pedra roxa com sangue</translation>
    </message>
    <message>
      <source>push wall</source>
      <translation>parede secreta</translation>
    </message>
    <message>
      <source>put the player to sleep</source>
      <translation>fazer o jogador dormir</translation>
    </message>
    <message>
      <source>quest counter %1</source>
      <translation>contador de missão %1</translation>
    </message>
    <message>
      <source>quest flag %1</source>
      <translation>flag de missão %1</translation>
    </message>
    <message>
      <source>quiz %1</source>
      <translation>quiz %1</translation>
    </message>
    <message>
      <source>race</source>
      <translation>raça</translation>
    </message>
    <message>
      <source>raise or lower %1</source>
      <translation>elevar ou baixar %1</translation>
    </message>
    <message>
      <source>raise or lower %1, and the next of its group</source>
      <translation>elevar ou baixar %1 e o próximo de seu grupo</translation>
    </message>
    <message>
      <source>raise or lower an object</source>
      <translation>elevar ou baixar um objeto</translation>
    </message>
    <message>
      <source>raise or lower an object and its fellow</source>
      <translation>elevar ou baixar um objeto e seu par</translation>
    </message>
    <message>
      <source>raise the chosen tiles</source>
      <translation>elevar as células escolhidas</translation>
    </message>
    <message>
      <source>rampart 1</source>
      <translation>muralha 1</translation>
    </message>
    <message>
      <source>rampart 2</source>
      <translation>muralha 2</translation>
    </message>
    <message>
      <source>ranger</source>
      <translation>patrulheiro</translation>
    </message>
    <message>
      <source>rating</source>
      <translation>classificação etária</translation>
    </message>
    <message>
      <source>raw data</source>
      <translation>dados brutos</translation>
    </message>
    <message>
      <source>recharge light spheres</source>
      <translation>recarregar esferas de luz</translation>
    </message>
    <message>
      <source>recharge the light spheres at %1</source>
      <translation>recarregar as esferas de luz em %1</translation>
    </message>
    <message>
      <source>record %1</source>
      <translation>registro %1</translation>
    </message>
    <message>
      <source>record %1 reaches past the end of the file</source>
      <translation>o registro %1 passa do fim do arquivo</translation>
    </message>
    <message numerus="yes">
      <source>record %1, %n byte(s)</source>
      <translation>
        <numerusform>registro %1, %n byte</numerusform>
        <numerusform>registro %1, %n bytes</numerusform>
      </translation>
    </message>
    <message>
      <source>record %1: %2</source>
      <translation>registro %1: %2</translation>
    </message>
    <message>
      <source>red brick</source>
      <translation>tijolo vermelho</translation>
    </message>
    <message>
      <source>red brick with a shield</source>
      <translation>tijolo vermelho com escudo</translation>
    </message>
    <message>
      <source>red brick with a wreath</source>
      <translation>tijolo vermelho com guirlanda</translation>
    </message>
    <message>
      <source>red carpet</source>
      <translation>tapete vermelho</translation>
    </message>
    <message>
      <source>red door</source>
      <translation>porta vermelha</translation>
    </message>
    <message>
      <source>red earth</source>
      <translation>terra vermelha</translation>
    </message>
    <message>
      <source>red flash</source>
      <translation>clarão vermelho</translation>
    </message>
    <message>
      <source>red ghost</source>
      <translation>fantasma vermelho</translation>
    </message>
    <message>
      <source>red glow</source>
      <translation>brilho vermelho</translation>
    </message>
    <message>
      <source>red light</source>
      <translation>luz vermelha</translation>
    </message>
    <message>
      <source>refusal to talk</source>
      <translation>recusa em conversar</translation>
    </message>
    <message>
      <source>remove</source>
      <translation>remover</translation>
    </message>
    <message>
      <source>remove the bridge over %1</source>
      <translation>remover a ponte sobre %1</translation>
    </message>
    <message>
      <source>removed</source>
      <translation>removido</translation>
    </message>
    <message>
      <source>repair</source>
      <translation>reparo</translation>
    </message>
    <message>
      <source>replaced</source>
      <translation>substituído</translation>
    </message>
    <message>
      <source>reset</source>
      <translation>reiniciar</translation>
    </message>
    <message>
      <source>reset pillars</source>
      <translation>redefinir pilares</translation>
    </message>
    <message>
      <source>reset the pillars at %1</source>
      <translation>redefinir os pilares em %1</translation>
    </message>
    <message>
      <source>right</source>
      <translation>direita</translation>
    </message>
    <message>
      <source>right %1</source>
      <translation>%1, à direita</translation>
    </message>
    <message>
      <source>rivulets of lava</source>
      <translation>filetes de lava</translation>
    </message>
    <message>
      <source>roam near home</source>
      <translation>rondar perto de casa</translation>
    </message>
    <message>
      <source>rock opens</source>
      <translation>a rocha se abre</translation>
    </message>
    <message>
      <source>rocket fired</source>
      <translation>foguete disparado</translation>
    </message>
    <message>
      <source>rocket hits</source>
      <translation>foguete acerta</translation>
    </message>
    <message>
      <source>rose marble</source>
      <translation>mármore rosa</translation>
    </message>
    <message>
      <source>rotworms|slugs|bats|rats|spiders|green goblins|skeletons|imps|gray goblins|mountainmen|lizardmen|lurkers|knights|headlesses|trolls|ghosts|ghouls|gazers|mages|golems|shadow beasts|reapers|fire elementals|wisps|Tyball|the Slasher of Veils|outcasts|creatures</source>
      <translation>vermes pútridos|lesmas|morcegos|ratos|aranhas|goblins verdes|esqueletos|diabretes|goblins cinzentos|montanheses|homens-lagarto|espreitadores|cavaleiros|sem-cabeças|trolls|fantasmas|carniçais|observadores|magos|golens|feras das sombras|ceifadores|elementais do fogo|fogos-fátuos|Tyball|Slasher of Veils|párias|criaturas</translation>
    </message>
    <message>
      <source>rough stone 1</source>
      <translation>pedra bruta 1</translation>
    </message>
    <message>
      <source>rough stone 2</source>
      <translation>pedra bruta 2</translation>
    </message>
    <message>
      <source>rough stone with a flag</source>
      <translation>pedra bruta com bandeira</translation>
    </message>
    <message>
      <source>rough stone with a wreath</source>
      <translation>pedra bruta com guirlanda</translation>
    </message>
    <message>
      <source>row %1 is missing, and the rows of this table are fixed</source>
      <translation>falta a linha %1, e as linhas desta tabela são fixas</translation>
    </message>
    <message>
      <source>row %1 is on line %2 already</source>
      <translation>a linha %1 da tabela já está na linha %2</translation>
    </message>
    <message>
      <source>rule %1</source>
      <translation>regra %1</translation>
    </message>
    <message>
      <source>run the schedules</source>
      <translation>executar as agendas</translation>
    </message>
    <message>
      <source>runes</source>
      <translation>runas</translation>
    </message>
    <message>
      <source>runs usecode function %1</source>
      <translation>executa a função de usecode %1</translation>
    </message>
    <message>
      <source>rusty door</source>
      <translation>porta enferrujada</translation>
    </message>
    <message>
      <source>same_text compares two strings.</source>
      <translation>same_text compara dois textos.</translation>
    </message>
    <message>
      <source>sand</source>
      <translation>areia</translation>
    </message>
    <message>
      <source>sandy ashlar</source>
      <translation>cantaria bege</translation>
    </message>
    <message>
      <source>sandy fieldstone</source>
      <translation>pedra rústica bege</translation>
    </message>
    <message>
      <source>sandy flagstones</source>
      <translation>lajes bege</translation>
    </message>
    <message>
      <source>sandy plaster</source>
      <translation>reboco bege</translation>
    </message>
    <message>
      <source>sandy rock</source>
      <translation>rocha bege</translation>
    </message>
    <message>
      <source>scatter critters</source>
      <translation>espalhar criaturas</translation>
    </message>
    <message>
      <source>schedule</source>
      <translation>agenda</translation>
    </message>
    <message>
      <source>scheduled trigger</source>
      <translation>gatilho agendado</translation>
    </message>
    <message>
      <source>script</source>
      <translation>script</translation>
    </message>
    <message>
      <source>scrolls</source>
      <translation>pergaminhos</translation>
    </message>
    <message>
      <source>search</source>
      <translation>busca</translation>
    </message>
    <message>
      <source>second and third</source>
      <translation>segunda e terceira</translation>
    </message>
    <message>
      <source>secret door</source>
      <translation>porta secreta</translation>
    </message>
    <message>
      <source>select at the vending machine at %1</source>
      <translation>selecionar na máquina de vendas em %1</translation>
    </message>
    <message>
      <source>send a wave over seven tiles from %1</source>
      <translation>enviar uma onda por sete células a partir de %1</translation>
    </message>
    <message>
      <source>set</source>
      <translation>definir</translation>
    </message>
    <message>
      <source>set %1</source>
      <translation>ativar %1</translation>
    </message>
    <message>
      <source>set %1 to %2</source>
      <translation>definir %1 como %2</translation>
    </message>
    <message>
      <source>set a critter's goal</source>
      <translation>definir o objetivo de uma criatura</translation>
    </message>
    <message>
      <source>set an object's owner</source>
      <translation>definir o dono de um objeto</translation>
    </message>
    <message>
      <source>set an object's owner (second form)</source>
      <translation>definir o dono de um objeto (segunda forma)</translation>
    </message>
    <message>
      <source>set an object's quality</source>
      <translation>definir a qualidade de um objeto</translation>
    </message>
    <message>
      <source>set attitude</source>
      <translation>definir atitude</translation>
    </message>
    <message>
      <source>set off the %1</source>
      <translation>acionar %1</translation>
    </message>
    <message>
      <source>set quest flag</source>
      <translation>definir flag de missão</translation>
    </message>
    <message>
      <source>set the floor at %1 by the dial's position</source>
      <translation>ajustar o piso em %1 pela posição do seletor</translation>
    </message>
    <message>
      <source>set the owner field of %1</source>
      <translation>definir o campo dono de %1</translation>
    </message>
    <message>
      <source>set the quality of %1</source>
      <translation>definir a qualidade de %1</translation>
    </message>
    <message>
      <source>set to</source>
      <translation>definir como</translation>
    </message>
    <message>
      <source>set variable</source>
      <translation>definir variável</translation>
    </message>
    <message>
      <source>set variable trap</source>
      <translation>armadilha de definir variável</translation>
    </message>
    <message numerus="yes">
      <source>sets off the eggs within %n tile(s)</source>
      <translation>
        <numerusform>aciona os ovos a até %n célula</numerusform>
        <numerusform>aciona os ovos a até %n células</numerusform>
      </translation>
    </message>
    <message>
      <source>shake</source>
      <translation>tremor</translation>
    </message>
    <message>
      <source>shake and bounce</source>
      <translation>tremer e quicar</translation>
    </message>
    <message>
      <source>shake the view</source>
      <translation>tremer a vista</translation>
    </message>
    <message>
      <source>shake the view and bounce the player</source>
      <translation>tremer a vista e fazer o jogador quicar</translation>
    </message>
    <message>
      <source>shake the view with strength %1</source>
      <translation>tremer a vista com força %1</translation>
    </message>
    <message>
      <source>shape %1</source>
      <translation>forma %1</translation>
    </message>
    <message>
      <source>shape %1, frame %2: %3</source>
      <translation>forma %1, quadro %2: %3</translation>
    </message>
    <message>
      <source>shape %1: %2</source>
      <translation>forma %1: %2</translation>
    </message>
    <message>
      <source>shelf</source>
      <translation>prateleira</translation>
    </message>
    <message>
      <source>shepherd</source>
      <translation>pastor</translation>
    </message>
    <message>
      <source>shift %1 left by %2</source>
      <translation>deslocar %1 à esquerda em %2</translation>
    </message>
    <message>
      <source>shift left</source>
      <translation>deslocar à esquerda</translation>
    </message>
    <message>
      <source>shoot one %1 %2 from %3</source>
      <translation>atirar %1 para %2 a partir de %3</translation>
    </message>
    <message>
      <source>shoots %1</source>
      <translation>atira para %1</translation>
    </message>
    <message>
      <source>show message %1</source>
      <translation>mostrar a mensagem %1</translation>
    </message>
    <message>
      <source>show the goods of the vending machine at %1</source>
      <translation>mostrar os produtos da máquina de vendas em %1</translation>
    </message>
    <message>
      <source>show the view from %1</source>
      <translation>mostrar a vista a partir de %1</translation>
    </message>
    <message>
      <source>show “%1”</source>
      <translation>mostrar “%1”</translation>
    </message>
    <message>
      <source>shrine</source>
      <translation>santuário</translation>
    </message>
    <message>
      <source>silver key</source>
      <translation>chave de prata</translation>
    </message>
    <message>
      <source>sink</source>
      <translation>pia</translation>
    </message>
    <message>
      <source>skill</source>
      <translation>habilidade</translation>
    </message>
    <message>
      <source>skill trap</source>
      <translation>armadilha de perícia</translation>
    </message>
    <message>
      <source>slate ashlar</source>
      <translation>cantaria ardósia</translation>
    </message>
    <message>
      <source>slate brick</source>
      <translation>tijolo ardósia</translation>
    </message>
    <message>
      <source>slate fieldstone</source>
      <translation>pedra rústica ardósia</translation>
    </message>
    <message>
      <source>slate marble</source>
      <translation>mármore ardósia</translation>
    </message>
    <message>
      <source>slate rock</source>
      <translation>rocha ardósia</translation>
    </message>
    <message>
      <source>slate tiles</source>
      <translation>ladrilhos ardósia</translation>
    </message>
    <message>
      <source>sleep</source>
      <translation>dormir</translation>
    </message>
    <message>
      <source>slope up to the east</source>
      <translation>aclive para o leste</translation>
    </message>
    <message>
      <source>slope up to the north</source>
      <translation>aclive para o norte</translation>
    </message>
    <message>
      <source>slope up to the south</source>
      <translation>aclive para o sul</translation>
    </message>
    <message>
      <source>slope up to the west</source>
      <translation>aclive para o oeste</translation>
    </message>
    <message>
      <source>slot %1 is neither free nor in use</source>
      <translation>o slot %1 não está livre nem em uso</translation>
    </message>
    <message>
      <source>slot %1 is on line %2 already. Leave “slot” out for a new object</source>
      <translation>o slot %1 já está na linha %2. Omita “slot” para um objeto novo</translation>
    </message>
    <message>
      <source>slot %1 is wrongly listed as free</source>
      <translation>o slot %1 consta erradamente como livre</translation>
    </message>
    <message>
      <source>slurping</source>
      <translation>som de sorver</translation>
    </message>
    <message>
      <source>small boulder</source>
      <translation>rochedo pequeno</translation>
    </message>
    <message>
      <source>small font</source>
      <translation>fonte pequena</translation>
    </message>
    <message>
      <source>sneak</source>
      <translation>furtividade</translation>
    </message>
    <message>
      <source>snow</source>
      <translation>neve</translation>
    </message>
    <message>
      <source>solid</source>
      <translation>sólida</translation>
    </message>
    <message>
      <source>solid wall picture</source>
      <translation>imagem de parede sólida</translation>
    </message>
    <message>
      <source>some of its pages are missing</source>
      <translation>faltam algumas de suas páginas</translation>
    </message>
    <message>
      <source>something else sets it off</source>
      <translation>outra coisa o aciona</translation>
    </message>
    <message>
      <source>something is put on it</source>
      <translation>algo é posto sobre ele</translation>
    </message>
    <message>
      <source>something removed</source>
      <translation>algo removido</translation>
    </message>
    <message>
      <source>sound %1</source>
      <translation>som %1</translation>
    </message>
    <message>
      <source>sound egg</source>
      <translation>ovo de som</translation>
    </message>
    <message>
      <source>sound, from 100</source>
      <translation>som, a partir de 100</translation>
    </message>
    <message>
      <source>source</source>
      <translation>código-fonte</translation>
    </message>
    <message>
      <source>south</source>
      <translation>sul</translation>
    </message>
    <message>
      <source>south-east</source>
      <translation>sudeste</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>sudoeste</translation>
    </message>
    <message>
      <source>spear rack</source>
      <translation>suporte de lanças</translation>
    </message>
    <message>
      <source>spear taken</source>
      <translation>lança coletada</translation>
    </message>
    <message>
      <source>special case</source>
      <translation>caso especial</translation>
    </message>
    <message>
      <source>special effects trap</source>
      <translation>armadilha de efeitos especiais</translation>
    </message>
    <message>
      <source>spectre</source>
      <translation>espectro</translation>
    </message>
    <message>
      <source>spectre alerted</source>
      <translation>espectro alertado</translation>
    </message>
    <message>
      <source>spectre fades</source>
      <translation>espectro some</translation>
    </message>
    <message>
      <source>speech %1</source>
      <translation>fala %1</translation>
    </message>
    <message>
      <source>speech egg</source>
      <translation>ovo de fala</translation>
    </message>
    <message>
      <source>spell trap</source>
      <translation>armadilha de magia</translation>
    </message>
    <message>
      <source>spellbook</source>
      <translation>grimório</translation>
    </message>
    <message>
      <source>spoil potions</source>
      <translation>estragar poções</translation>
    </message>
    <message>
      <source>spoil the potions at %1</source>
      <translation>estragar as poções em %1</translation>
    </message>
    <message>
      <source>sports car</source>
      <translation>carro esportivo</translation>
    </message>
    <message>
      <source>sprite</source>
      <translation>sprite</translation>
    </message>
    <message>
      <source>sprite %1</source>
      <translation>sprite %1</translation>
    </message>
    <message>
      <source>stained glass</source>
      <translation>vitral</translation>
    </message>
    <message>
      <source>stairs down</source>
      <translation>escada que desce</translation>
    </message>
    <message>
      <source>stairs up</source>
      <translation>escada que sobe</translation>
    </message>
    <message>
      <source>stand</source>
      <translation>ficar no lugar</translation>
    </message>
    <message>
      <source>stand still</source>
      <translation>ficar imóvel</translation>
    </message>
    <message>
      <source>standard</source>
      <translation>normal</translation>
    </message>
    <message>
      <source>standing</source>
      <translation>em pé</translation>
    </message>
    <message>
      <source>start</source>
      <translation>início</translation>
    </message>
    <message>
      <source>start over, for ever</source>
      <translation>recomeçar, para sempre</translation>
    </message>
    <message>
      <source>status bar</source>
      <translation>barra de status</translation>
    </message>
    <message>
      <source>stay at home</source>
      <translation>ficar em casa</translation>
    </message>
    <message>
      <source>steel</source>
      <translation>aço</translation>
    </message>
    <message>
      <source>steel with a sign</source>
      <translation>aço com placa</translation>
    </message>
    <message>
      <source>step 1</source>
      <translation>passo 1</translation>
    </message>
    <message>
      <source>step 2</source>
      <translation>passo 2</translation>
    </message>
    <message>
      <source>step on trigger</source>
      <translation>gatilho de pisar</translation>
    </message>
    <message>
      <source>step the choice one way</source>
      <translation>mover a escolha em um sentido</translation>
    </message>
    <message>
      <source>step the choice the other way</source>
      <translation>mover a escolha no outro sentido</translation>
    </message>
    <message>
      <source>step the floor of %1 between entries %2 and %3</source>
      <translation>variar o piso de %1 entre as entradas %2 e %3</translation>
    </message>
    <message>
      <source>step the height of %1 between %2 and %3</source>
      <translation>variar a altura de %1 entre %2 e %3</translation>
    </message>
    <message>
      <source>step the wall of %1 between entries %2 and %3</source>
      <translation>variar a parede de %1 entre as entradas %2 e %3</translation>
    </message>
    <message>
      <source>stone</source>
      <translation>pedra</translation>
    </message>
    <message>
      <source>stone door</source>
      <translation>porta de pedra</translation>
    </message>
    <message>
      <source>stove</source>
      <translation>fogão</translation>
    </message>
    <message>
      <source>straw</source>
      <translation>palha</translation>
    </message>
    <message>
      <source>strength</source>
      <translation>força</translation>
    </message>
    <message>
      <source>string block %1 does not fit in 64 KiB</source>
      <translation>o bloco de textos %1 não cabe em 64 KiB</translation>
    </message>
    <message>
      <source>studded door</source>
      <translation>porta cravejada</translation>
    </message>
    <message>
      <source>studio's title</source>
      <translation>abertura do estúdio</translation>
    </message>
    <message>
      <source>subtract</source>
      <translation>subtrair</translation>
    </message>
    <message>
      <source>subtract %2 from %1</source>
      <translation>subtrair %2 de %1</translation>
    </message>
    <message>
      <source>suit of armour</source>
      <translation>armadura completa</translation>
    </message>
    <message>
      <source>swamp</source>
      <translation>pântano</translation>
    </message>
    <message>
      <source>swimming</source>
      <translation>natação</translation>
    </message>
    <message>
      <source>switch</source>
      <translation>interruptor</translation>
    </message>
    <message>
      <source>switch off</source>
      <translation>interruptor desligado</translation>
    </message>
    <message>
      <source>switch on</source>
      <translation>interruptor ligado</translation>
    </message>
    <message>
      <source>switch on bits (or)</source>
      <translation>ligar bits (or)</translation>
    </message>
    <message>
      <source>switch on the bits %2 of %1</source>
      <translation>ligar os bits %2 de %1</translation>
    </message>
    <message>
      <source>sword</source>
      <translation>espada</translation>
    </message>
    <message>
      <source>syringe thrown</source>
      <translation>seringa lançada</translation>
    </message>
    <message>
      <source>table</source>
      <translation>mesa</translation>
    </message>
    <message>
      <source>table with chairs</source>
      <translation>mesa com cadeiras</translation>
    </message>
    <message>
      <source>tables of 16 colours</source>
      <translation>tabelas de 16 cores</translation>
    </message>
    <message>
      <source>take %1</source>
      <translation>selecionar %1</translation>
    </message>
    <message>
      <source>take %1 experience</source>
      <translation>tirar %1 de experiência</translation>
    </message>
    <message>
      <source>take the lock off %1</source>
      <translation>deixar %1 sem fechadura</translation>
    </message>
    <message>
      <source>talk to the player</source>
      <translation>falar com o jogador</translation>
    </message>
    <message>
      <source>talking door</source>
      <translation>porta falante</translation>
    </message>
    <message>
      <source>tally counting</source>
      <translation>contagem do placar</translation>
    </message>
    <message>
      <source>tally done</source>
      <translation>placar concluído</translation>
    </message>
    <message>
      <source>tally: hero 1</source>
      <translation>placar: herói 1</translation>
    </message>
    <message>
      <source>tally: hero 2</source>
      <translation>placar: herói 2</translation>
    </message>
    <message>
      <source>tally: victory</source>
      <translation>placar: vitória</translation>
    </message>
    <message>
      <source>tally: “%1”</source>
      <translation>placar: “%1”</translation>
    </message>
    <message>
      <source>tapestry</source>
      <translation>tapeçaria</translation>
    </message>
    <message>
      <source>teleport</source>
      <translation>teletransportar</translation>
    </message>
    <message>
      <source>teleport egg</source>
      <translation>ovo de teletransporte</translation>
    </message>
    <message>
      <source>teleport the player to %1</source>
      <translation>teletransportar o jogador para %1</translation>
    </message>
    <message>
      <source>teleport the player to level %1 at %2</source>
      <translation>teletransportar o jogador para o nível %1 em %2</translation>
    </message>
    <message>
      <source>teleport trap</source>
      <translation>armadilha de teletransporte</translation>
    </message>
    <message>
      <source>teleports the party to %1</source>
      <translation>teletransporta o grupo para %1</translation>
    </message>
    <message>
      <source>teleports the party to path egg %1</source>
      <translation>teletransporta o grupo para o ovo de caminho %1</translation>
    </message>
    <message>
      <source>tell trap</source>
      <translation>armadilha de aviso</translation>
    </message>
    <message>
      <source>test variables</source>
      <translation>testar variáveis</translation>
    </message>
    <message>
      <source>text %1</source>
      <translation>texto %1</translation>
    </message>
    <message>
      <source>text string trap</source>
      <translation>armadilha de texto</translation>
    </message>
    <message>
      <source>texture %1</source>
      <translation>textura %1</translation>
    </message>
    <message>
      <source>texture mapping</source>
      <translation>mapeamento de texturas</translation>
    </message>
    <message>
      <source>that of its kind</source>
      <translation>a de sua espécie</translation>
    </message>
    <message>
      <source>the %1</source>
      <translation>o objeto %1</translation>
    </message>
    <message>
      <source>the %1 at %2</source>
      <translation>%1 em %2</translation>
    </message>
    <message>
      <source>the Avatar comes near</source>
      <translation>o Avatar se aproxima</translation>
    </message>
    <message>
      <source>the Avatar goes away</source>
      <translation>o Avatar se afasta</translation>
    </message>
    <message>
      <source>the Avatar stands outside the world</source>
      <translation>o Avatar está fora do mundo</translation>
    </message>
    <message>
      <source>the Avatar steps on it</source>
      <translation>o Avatar pisa nele</translation>
    </message>
    <message>
      <source>the PNG picture is damaged</source>
      <translation>a imagem PNG está danificada</translation>
    </message>
    <message>
      <source>the animation list of level %1 cannot be read: %2</source>
      <translation>não é possível ler a lista de animações do nível %1: %2</translation>
    </message>
    <message>
      <source>the castle dries up</source>
      <translation>o castelo seca</translation>
    </message>
    <message>
      <source>the castle folk move</source>
      <translation>o povo do castelo se move</translation>
    </message>
    <message>
      <source>the ceiling</source>
      <translation>o teto</translation>
    </message>
    <message>
      <source>the column “%1” needs a whole number up to 65535, not “%2”</source>
      <translation>a coluna “%1” requer um número inteiro até 65535, não “%2”</translation>
    </message>
    <message>
      <source>the copy</source>
      <translation>a cópia</translation>
    </message>
    <message>
      <source>the data is not Base64</source>
      <translation>os dados não estão em Base64</translation>
    </message>
    <message>
      <source>the dictionary in VGADICT is damaged</source>
      <translation>o dicionário em VGADICT está danificado</translation>
    </message>
    <message>
      <source>the dome</source>
      <translation>a cúpula</translation>
    </message>
    <message>
      <source>the door at %1</source>
      <translation>a porta em %1</translation>
    </message>
    <message>
      <source>the editor cannot write to its own folder, which a safe save needs</source>
      <translation>o editor não consegue gravar na própria pasta, o que é necessário para salvar com segurança</translation>
    </message>
    <message>
      <source>the end</source>
      <translation>o fim</translation>
    </message>
    <message>
      <source>the entry has no msgstr</source>
      <translation>a entrada não tem msgstr</translation>
    </message>
    <message>
      <source>the entry needs its block and index as msgctxt, such as "3/17"</source>
      <translation>a entrada precisa do bloco e do índice como msgctxt, por exemplo "3/17"</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>o arquivo está vazio</translation>
    </message>
    <message>
      <source>the file is missing</source>
      <translation>o arquivo está faltando</translation>
    </message>
    <message>
      <source>the file would grow to %1 bytes, and the game loads at most %2</source>
      <translation>o arquivo passaria a ter %1 bytes, e o jogo carrega no máximo %2</translation>
    </message>
    <message>
      <source>the files differ</source>
      <translation>os arquivos diferem</translation>
    </message>
    <message>
      <source>the film is too large for its format</source>
      <translation>o filme é grande demais para seu formato</translation>
    </message>
    <message>
      <source>the first</source>
      <translation>a primeira</translation>
    </message>
    <message>
      <source>the folder cannot be created</source>
      <translation>não é possível criar a pasta</translation>
    </message>
    <message>
      <source>the game cannot draw a sprite's leftmost column. Leave it transparent</source>
      <translation>o jogo não consegue desenhar a coluna mais à esquerda de um sprite. Deixe-a transparente</translation>
    </message>
    <message>
      <source>the game cannot store the character "%1"</source>
      <translation>o jogo não pode armazenar o caractere "%1"</translation>
    </message>
    <message>
      <source>the game has no such variable</source>
      <translation>o jogo não tem essa variável</translation>
    </message>
    <message>
      <source>the game keeps string block %1 for itself</source>
      <translation>o jogo reserva para si o bloco de textos %1</translation>
    </message>
    <message>
      <source>the game loads at most %1 entries</source>
      <translation>o jogo carrega no máximo %1 entradas</translation>
    </message>
    <message>
      <source>the game takes up to 72 tiles of 64 bytes</source>
      <translation>o jogo aceita até 72 blocos de 64 bytes</translation>
    </message>
    <message>
      <source>the game's code for calling out the guards</source>
      <translation>o código do jogo para chamar os guardas</translation>
    </message>
    <message>
      <source>the game's code for the bullfrog puzzle</source>
      <translation>o código do jogo para o enigma do sapo-boi</translation>
    </message>
    <message>
      <source>the game's code for the castle folk's daily round</source>
      <translation>o código do jogo para a rotina diária dos moradores do castelo</translation>
    </message>
    <message>
      <source>the game's code for the castle jail</source>
      <translation>o código do jogo para a prisão do castelo</translation>
    </message>
    <message>
      <source>the game's story code</source>
      <translation>o código da história do jogo</translation>
    </message>
    <message>
      <source>the ground of this game is told by its tables, not tile by tile</source>
      <translation>o chão deste jogo é descrito por suas tabelas, não célula a célula</translation>
    </message>
    <message>
      <source>the id of one of the level's recipes</source>
      <translation>o id de uma das receitas do nível</translation>
    </message>
    <message>
      <source>the image or zip file is damaged (%1)</source>
      <translation>a imagem de disco ou o arquivo zip está danificado (%1)</translation>
    </message>
    <message>
      <source>the inventory</source>
      <translation>o inventário</translation>
    </message>
    <message>
      <source>the kept files are from %1, not from %2</source>
      <translation>os arquivos guardados são de %1, não de %2</translation>
    </message>
    <message>
      <source>the list of active objects is wrong about slot %1</source>
      <translation>a lista de objetos ativos erra quanto ao slot %1</translation>
    </message>
    <message>
      <source>the list of animations is wrong about slot %1</source>
      <translation>a lista de animações erra quanto ao slot %1</translation>
    </message>
    <message>
      <source>the list of timers is wrong about slot %1</source>
      <translation>a lista de temporizadores erra quanto ao slot %1</translation>
    </message>
    <message>
      <source>the makers, part %1</source>
      <translation>os criadores, parte %1</translation>
    </message>
    <message>
      <source>the map note “%1” is too long</source>
      <translation>a nota do mapa “%1” é longa demais</translation>
    </message>
    <message>
      <source>the missing door at %1</source>
      <translation>a porta ausente em %1</translation>
    </message>
    <message>
      <source>the name of a texture property</source>
      <translation>o nome de uma propriedade de textura</translation>
    </message>
    <message>
      <source>the number of pictures is fixed in the game's program</source>
      <translation>o número de imagens é fixo no programa do jogo</translation>
    </message>
    <message>
      <source>the origin is too far from the picture</source>
      <translation>a origem está longe demais da imagem</translation>
    </message>
    <message>
      <source>the output must lie outside the input, %1</source>
      <translation>a saída deve ficar fora da entrada, %1</translation>
    </message>
    <message>
      <source>the page would have %1 bytes, and the game loads at most %2</source>
      <translation>a página teria %1 bytes, e o jogo carrega no máximo %2</translation>
    </message>
    <message>
      <source>the party comes near</source>
      <translation>o grupo se aproxima</translation>
    </message>
    <message>
      <source>the party steps on it</source>
      <translation>o grupo pisa nele</translation>
    </message>
    <message>
      <source>the picture cannot be written as PNG</source>
      <translation>não é possível gravar a imagem como PNG</translation>
    </message>
    <message>
      <source>the player</source>
      <translation>jogador</translation>
    </message>
    <message>
      <source>the player cannot fire this trigger, but suppose that it fires at %1</source>
      <translation>o jogador não pode disparar este gatilho, mas suponha que ele dispare em %1</translation>
    </message>
    <message>
      <source>the player looks at %1</source>
      <translation>o jogador olha para %1</translation>
    </message>
    <message>
      <source>the player picks up %1</source>
      <translation>o jogador pega %1</translation>
    </message>
    <message>
      <source>the player unlocks %1</source>
      <translation>o jogador destranca %1</translation>
    </message>
    <message>
      <source>the player uses %1</source>
      <translation>o jogador usa %1</translation>
    </message>
    <message>
      <source>the portcullis at %1</source>
      <translation>a grade levadiça em %1</translation>
    </message>
    <message>
      <source>the project</source>
      <translation>o projeto</translation>
    </message>
    <message>
      <source>the row has more cells than there are columns. Put a text with “%1” in quotes</source>
      <translation>a linha tem mais células do que há colunas. Ponha entre aspas um texto que contenha “%1”</translation>
    </message>
    <message>
      <source>the row has too many cells: the limit is %1</source>
      <translation>a linha tem células demais: o limite é %1</translation>
    </message>
    <message>
      <source>the savegame</source>
      <translation>jogo salvo</translation>
    </message>
    <message>
      <source>the savegames of this game cannot be edited</source>
      <translation>os jogos salvos deste jogo não podem ser editados</translation>
    </message>
    <message>
      <source>the script was stopped at its limit of %1 MB of memory, and nothing has changed</source>
      <translation>o script foi interrompido no seu limite de %1 MB de memória, e nada mudou</translation>
    </message>
    <message>
      <source>the search finds nothing</source>
      <translation>a busca não encontra nada</translation>
    </message>
    <message>
      <source>the second</source>
      <translation>a segunda</translation>
    </message>
    <message>
      <source>the sheet “%1”</source>
      <translation>a planilha “%1”</translation>
    </message>
    <message>
      <source>the sound is empty</source>
      <translation>o som está vazio</translation>
    </message>
    <message>
      <source>the sound is too long for a VOC file</source>
      <translation>o som é longo demais para um arquivo VOC</translation>
    </message>
    <message>
      <source>the sound lasts %1 seconds, and the game plays at most %2</source>
      <translation>o som dura %1 segundos, e o jogo toca no máximo %2</translation>
    </message>
    <message>
      <source>the sprite needs %1 bytes, and the game loads at most %2. Give it fewer visible pixels, or fewer gaps</source>
      <translation>o sprite precisa de %1 bytes, e o jogo carrega no máximo %2. Use menos pixels visíveis ou menos lacunas</translation>
    </message>
    <message>
      <source>the strings use more than %1 different characters</source>
      <translation>os textos usam mais de %1 caracteres diferentes</translation>
    </message>
    <message>
      <source>the text must end with its closing quote. Write a quote within it as \"</source>
      <translation>o texto deve terminar nas aspas finais. Escreva as aspas dentro dele como \"</translation>
    </message>
    <message>
      <source>the text “%1”</source>
      <translation>o texto “%1”</translation>
    </message>
    <message>
      <source>the texture mapping of level %1 cannot be read: %2</source>
      <translation>não é possível ler o mapeamento de texturas do nível %1: %2</translation>
    </message>
    <message>
      <source>the third</source>
      <translation>a terceira</translation>
    </message>
    <message>
      <source>the trigger fires at %1</source>
      <translation>o gatilho dispara em %1</translation>
    </message>
    <message>
      <source>the trigger has no trap</source>
      <translation>o gatilho não tem armadilha</translation>
    </message>
    <message>
      <source>the vertical bar “|”</source>
      <translation>a barra vertical “|”</translation>
    </message>
    <message>
      <source>the whole level</source>
      <translation>todo o nível</translation>
    </message>
    <message>
      <source>their sum</source>
      <translation>sua soma</translation>
    </message>
    <message>
      <source>theme %1, for %2</source>
      <translation>tema %1, para %2</translation>
    </message>
    <message>
      <source>there are two columns named “%1”</source>
      <translation>há duas colunas chamadas “%1”</translation>
    </message>
    <message>
      <source>there is no such file</source>
      <translation>o arquivo não existe</translation>
    </message>
    <message>
      <source>there is no such file or folder</source>
      <translation>o arquivo ou a pasta não existe</translation>
    </message>
    <message>
      <source>there is no such file, and Exult needs it to start a game</source>
      <translation>o arquivo não existe, e o Exult precisa dele para iniciar um jogo</translation>
    </message>
    <message>
      <source>there is no such file, and the game needs it</source>
      <translation>esse arquivo não existe, e o jogo precisa dele</translation>
    </message>
    <message>
      <source>there is no such file, so the ground cannot be shown</source>
      <translation>o arquivo não existe, por isso o chão não pode ser exibido</translation>
    </message>
    <message>
      <source>there is no “%1” here. There are: %2</source>
      <translation>não existe “%1” aqui. Existem: %2</translation>
    </message>
    <message>
      <source>there it is at %1</source>
      <translation>lá está em %1</translation>
    </message>
    <message>
      <source>thin ice</source>
      <translation>gelo fino</translation>
    </message>
    <message>
      <source>this belongs to the story, and is not simulated</source>
      <translation>isto pertence à história e não é simulado</translation>
    </message>
    <message>
      <source>this is not JSON: %1</source>
      <translation>isto não é JSON: %1</translation>
    </message>
    <message>
      <source>this level</source>
      <translation>este nível</translation>
    </message>
    <message>
      <source>this must be %1</source>
      <translation>isto deve ser %1</translation>
    </message>
    <message>
      <source>this must be %1, not %2</source>
      <translation>isto deve ser %1, e não %2</translation>
    </message>
    <message>
      <source>this must be an offset within the file and then bytes, all in hexadecimal</source>
      <translation>isto deve ser um deslocamento dentro do arquivo seguido de bytes, tudo em hexadecimal</translation>
    </message>
    <message>
      <source>this needs a new or empty folder</source>
      <translation>é preciso uma pasta nova ou vazia</translation>
    </message>
    <message>
      <source>those tiles</source>
      <translation>essas células</translation>
    </message>
    <message>
      <source>three bits of each</source>
      <translation>três bits de cada</translation>
    </message>
    <message>
      <source>throw whoever set this off upwards at speed %1</source>
      <translation>arremessar para cima quem acionou isto, com velocidade %1</translation>
    </message>
    <message>
      <source>thrown lift switch</source>
      <translation>interruptor de elevador acionado</translation>
    </message>
    <message>
      <source>tile %1</source>
      <translation>célula %1</translation>
    </message>
    <message>
      <source>tile %1 is on line %2 already</source>
      <translation>a célula %1 já está na linha %2</translation>
    </message>
    <message>
      <source>tiles %1 to %2</source>
      <translation>células %1 a %2</translation>
    </message>
    <message>
      <source>tiles and objects</source>
      <translation>células e objetos</translation>
    </message>
    <message>
      <source>tiles of 8 × 8 pixels</source>
      <translation>blocos de 8 × 8 pixels</translation>
    </message>
    <message>
      <source>timer</source>
      <translation>temporizador</translation>
    </message>
    <message>
      <source>timer trigger</source>
      <translation>gatilho de tempo</translation>
    </message>
    <message>
      <source>tinker</source>
      <translation>artífice</translation>
    </message>
    <message>
      <source>title</source>
      <translation>título</translation>
    </message>
    <message>
      <source>title of the demo</source>
      <translation>título da demo</translation>
    </message>
    <message>
      <source>title screen</source>
      <translation>tela de título</translation>
    </message>
    <message>
      <source>title screen, part %1</source>
      <translation>tela de título, parte %1</translation>
    </message>
    <message>
      <source>to</source>
      <translation>como</translation>
    </message>
    <message>
      <source>to level %1</source>
      <translation>para o nível %1</translation>
    </message>
    <message>
      <source>toggle</source>
      <translation>alternar</translation>
    </message>
    <message>
      <source>toggle %1</source>
      <translation>alternar %1</translation>
    </message>
    <message>
      <source>toggle force fields</source>
      <translation>alternar campos de força</translation>
    </message>
    <message>
      <source>toggle pillars</source>
      <translation>alternar pilares</translation>
    </message>
    <message>
      <source>toggle the force fields at %1</source>
      <translation>alternar os campos de força em %1</translation>
    </message>
    <message>
      <source>toggle the grid of pillars at %1</source>
      <translation>alternar a grade de pilares em %1</translation>
    </message>
    <message>
      <source>torso</source>
      <translation>tronco</translation>
    </message>
    <message>
      <source>track</source>
      <translation>rastreio</translation>
    </message>
    <message>
      <source>track %1</source>
      <translation>faixa %1</translation>
    </message>
    <message>
      <source>translucency</source>
      <translation>translucidez</translation>
    </message>
    <message>
      <source>traps</source>
      <translation>armadilhas</translation>
    </message>
    <message>
      <source>travel by the blackrock gem</source>
      <translation>viajar pela gema de rocha negra</translation>
    </message>
    <message>
      <source>travel by the gem</source>
      <translation>viajar pela gema</translation>
    </message>
    <message>
      <source>treasure chest</source>
      <translation>baú de tesouro</translation>
    </message>
    <message>
      <source>tree</source>
      <translation>árvore</translation>
    </message>
    <message>
      <source>trespass</source>
      <translation>invasão</translation>
    </message>
    <message>
      <source>truck</source>
      <translation>caminhão</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true ou false</translation>
    </message>
    <message>
      <source>turn critters</source>
      <translation>virar criaturas</translation>
    </message>
    <message>
      <source>turn the blackrock gem</source>
      <translation>girar a gema de rocha negra</translation>
    </message>
    <message>
      <source>turn the bottles at %1 into coins</source>
      <translation>transformar em moedas as garrafas em %1</translation>
    </message>
    <message>
      <source>turn the gem</source>
      <translation>girar a gema</translation>
    </message>
    <message>
      <source>turns to rock</source>
      <translation>vira rocha</translation>
    </message>
    <message>
      <source>unarmed</source>
      <translation>luta desarmada</translation>
    </message>
    <message>
      <source>unknown (%1)</source>
      <translation>desconhecido (%1)</translation>
    </message>
    <message>
      <source>unknown code %1</source>
      <translation>código desconhecido %1</translation>
    </message>
    <message>
      <source>unknown item 0x%1</source>
      <translation>item desconhecido 0x%1</translation>
    </message>
    <message>
      <source>unknown object %1</source>
      <translation>objeto desconhecido %1</translation>
    </message>
    <message>
      <source>unlock</source>
      <translation>destrancar</translation>
    </message>
    <message>
      <source>unlock trigger</source>
      <translation>gatilho de destrancar</translation>
    </message>
    <message>
      <source>unlocked</source>
      <translation>destrancada</translation>
    </message>
    <message>
      <source>unreadable</source>
      <translation>ilegível</translation>
    </message>
    <message>
      <source>unusable</source>
      <translation>inutilizável</translation>
    </message>
    <message>
      <source>unused</source>
      <translation>sem uso</translation>
    </message>
    <message>
      <source>unused class %1</source>
      <translation>classe %1, sem uso</translation>
    </message>
    <message>
      <source>unused effect</source>
      <translation>efeito sem uso</translation>
    </message>
    <message>
      <source>upset</source>
      <translation>irritada</translation>
    </message>
    <message>
      <source>use</source>
      <translation>usar</translation>
    </message>
    <message>
      <source>use trigger</source>
      <translation>gatilho de uso</translation>
    </message>
    <message>
      <source>usecode egg</source>
      <translation>ovo de usecode</translation>
    </message>
    <message numerus="yes">
      <source>used by %n trap(s)</source>
      <translation>
        <numerusform>em uso por %n armadilha</numerusform>
        <numerusform>em uso por %n armadilhas</numerusform>
      </translation>
    </message>
    <message>
      <source>utensil rack</source>
      <translation>suporte de utensílios</translation>
    </message>
    <message>
      <source>values in braces</source>
      <translation>valores entre chaves</translation>
    </message>
    <message>
      <source>variable %1</source>
      <translation>variável %1</translation>
    </message>
    <message>
      <source>vase</source>
      <translation>vaso</translation>
    </message>
    <message>
      <source>vending machine: select</source>
      <translation>máquina de vendas: selecionar</translation>
    </message>
    <message>
      <source>vending machine: sell</source>
      <translation>máquina de vendas: vender</translation>
    </message>
    <message>
      <source>vending machine: show</source>
      <translation>máquina de vendas: mostrar</translation>
    </message>
    <message>
      <source>victory</source>
      <translation>vitória</translation>
    </message>
    <message>
      <source>victory cry</source>
      <translation>grito de vitória</translation>
    </message>
    <message>
      <source>view outside</source>
      <translation>vista externa</translation>
    </message>
    <message>
      <source>vine-grown brown rock</source>
      <translation>rocha marrom com hera</translation>
    </message>
    <message>
      <source>vine-grown grey ashlar</source>
      <translation>cantaria cinza com hera</translation>
    </message>
    <message>
      <source>vine-grown grey fieldstone</source>
      <translation>pedra rústica cinza com hera</translation>
    </message>
    <message>
      <source>vine-grown pale brick</source>
      <translation>tijolo claro com hera</translation>
    </message>
    <message>
      <source>vine-grown sandy fieldstone</source>
      <translation>pedra rústica bege com hera</translation>
    </message>
    <message>
      <source>vine-grown slate fieldstone</source>
      <translation>pedra rústica ardósia com hera</translation>
    </message>
    <message>
      <source>vine-grown slate rock</source>
      <translation>rocha ardósia com hera</translation>
    </message>
    <message>
      <source>vines</source>
      <translation>trepadeiras</translation>
    </message>
    <message>
      <source>virtue stone</source>
      <translation>pedra da virtude</translation>
    </message>
    <message>
      <source>void</source>
      <translation>vazio</translation>
    </message>
    <message>
      <source>waiting face %1</source>
      <translation>rosto à espera %1</translation>
    </message>
    <message>
      <source>walking</source>
      <translation>andando</translation>
    </message>
    <message>
      <source>wall %1</source>
      <translation>parede %1</translation>
    </message>
    <message>
      <source>wall decal</source>
      <translation>decalque de parede</translation>
    </message>
    <message>
      <source>wall panel</source>
      <translation>painel de parede</translation>
    </message>
    <message>
      <source>wall picture</source>
      <translation>imagem de parede</translation>
    </message>
    <message>
      <source>wall texture</source>
      <translation>textura da parede</translation>
    </message>
    <message>
      <source>wall texture %1</source>
      <translation>textura de parede %1</translation>
    </message>
    <message>
      <source>wall “%1”</source>
      <translation>parede “%1”</translation>
    </message>
    <message>
      <source>walnut planks</source>
      <translation>tábuas de nogueira</translation>
    </message>
    <message>
      <source>wander</source>
      <translation>vagar</translation>
    </message>
    <message>
      <source>ward trap</source>
      <translation>armadilha de proteção</translation>
    </message>
    <message>
      <source>water</source>
      <translation>água</translation>
    </message>
    <message>
      <source>waterfall</source>
      <translation>cachoeira</translation>
    </message>
    <message>
      <source>wave</source>
      <translation>onda</translation>
    </message>
    <message>
      <source>weather egg</source>
      <translation>ovo de clima</translation>
    </message>
    <message>
      <source>weathered door</source>
      <translation>porta desgastada</translation>
    </message>
    <message>
      <source>west</source>
      <translation>oeste</translation>
    </message>
    <message>
      <source>what copy() returned</source>
      <translation>o que copy() retornou</translation>
    </message>
    <message>
      <source>what was written reads back differently. The disk may be failing</source>
      <translation>o que foi gravado difere ao ser relido. O disco pode estar falhando</translation>
    </message>
    <message>
      <source>when a schedule names %1</source>
      <translation>quando uma agenda indicar %1</translation>
    </message>
    <message>
      <source>when closed</source>
      <translation>ao fechar</translation>
    </message>
    <message>
      <source>when looked at</source>
      <translation>ao olhar</translation>
    </message>
    <message>
      <source>when opened</source>
      <translation>ao abrir</translation>
    </message>
    <message>
      <source>when picked up</source>
      <translation>ao pegar</translation>
    </message>
    <message>
      <source>when searched at difficulty %1</source>
      <translation>ao examinar com dificuldade %1</translation>
    </message>
    <message>
      <source>when something enters %1</source>
      <translation>quando algo entrar em %1</translation>
    </message>
    <message>
      <source>when something leaves %1</source>
      <translation>quando algo sair de %1</translation>
    </message>
    <message>
      <source>when something reaches %1</source>
      <translation>quando algo chegar a %1</translation>
    </message>
    <message>
      <source>when the chain gets here</source>
      <translation>quando a cadeia chegar aqui</translation>
    </message>
    <message>
      <source>when the player reaches %1</source>
      <translation>quando o jogador chegar a %1</translation>
    </message>
    <message>
      <source>when unlocked</source>
      <translation>ao destrancar</translation>
    </message>
    <message>
      <source>when used</source>
      <translation>ao usar</translation>
    </message>
    <message>
      <source>when weight comes onto %1</source>
      <translation>quando um peso for posto em %1</translation>
    </message>
    <message>
      <source>when weight leaves %1</source>
      <translation>quando um peso sair de %1</translation>
    </message>
    <message>
      <source>white glow</source>
      <translation>brilho branco</translation>
    </message>
    <message>
      <source>white marble</source>
      <translation>mármore branco</translation>
    </message>
    <message>
      <source>white panel</source>
      <translation>painel branco</translation>
    </message>
    <message>
      <source>white plaster</source>
      <translation>reboco branco</translation>
    </message>
    <message>
      <source>window</source>
      <translation>janela</translation>
    </message>
    <message>
      <source>window in brown rock</source>
      <translation>janela em rocha marrom</translation>
    </message>
    <message>
      <source>window in green brick</source>
      <translation>janela em tijolo verde</translation>
    </message>
    <message>
      <source>window in grey ashlar</source>
      <translation>janela em cantaria cinza</translation>
    </message>
    <message>
      <source>window in slate brick</source>
      <translation>janela em tijolo ardósia</translation>
    </message>
    <message>
      <source>window or shaft</source>
      <translation>janela ou poço</translation>
    </message>
    <message>
      <source>wipe the automap</source>
      <translation>apagar o automapa</translation>
    </message>
    <message>
      <source>wipe the automap from %1</source>
      <translation>apagar o automapa a partir de %1</translation>
    </message>
    <message>
      <source>with these first four pixels the game would not take the shape for flat tiles</source>
      <translation>com estes quatro primeiros pixels, o jogo não reconheceria a forma como células planas</translation>
    </message>
    <message>
      <source>wood</source>
      <translation>madeira</translation>
    </message>
    <message>
      <source>wood panel</source>
      <translation>painel de madeira</translation>
    </message>
    <message>
      <source>wood with a cross</source>
      <translation>madeira com cruz</translation>
    </message>
    <message>
      <source>wood with a portrait</source>
      <translation>madeira com retrato</translation>
    </message>
    <message>
      <source>wood with an eagle</source>
      <translation>madeira com águia</translation>
    </message>
    <message>
      <source>work Bliy Skup's chamber</source>
      <translation>acionar a câmara de Bliy Skup</translation>
    </message>
    <message>
      <source>work a switch</source>
      <translation>acionar um interruptor</translation>
    </message>
    <message>
      <source>work the bullfrog puzzle</source>
      <translation>acionar o enigma do sapo-boi</translation>
    </message>
    <message>
      <source>work the colour pyramid at %1</source>
      <translation>acionar a pirâmide de cores em %1</translation>
    </message>
    <message>
      <source>work the fraznium force field at %1</source>
      <translation>acionar o campo de força de fraznium em %1</translation>
    </message>
    <message>
      <source>work the switch at %1</source>
      <translation>acionar o interruptor em %1</translation>
    </message>
    <message>
      <source>worms|slugs|bats|rats|spiders|goblins|skeletons|daemons|mongbats|dragonflies|trilkhai|lurkers|brain creatures|headlesses|trolls|yeti|white worms|snow cats|ice golems|elementals|golems|ghosts|liches|spectres|reapers|oozes|gazers|humans</source>
      <translation>vermes|lesmas|morcegos|ratos|aranhas|goblins|esqueletos|demônios|mongbats|libélulas|trilkhai|espreitadores|criaturas-cérebro|sem-cabeças|trolls|yetis|vermes brancos|gatos-das-neves|golens de gelo|elementais|golens|fantasmas|liches|espectros|ceifadores|gosmas|observadores|humanos</translation>
    </message>
    <message>
      <source>writing</source>
      <translation>inscrição</translation>
    </message>
    <message>
      <source>xor</source>
      <translation>xor</translation>
    </message>
    <message>
      <source>yellow glow</source>
      <translation>brilho amarelo</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sim</translation>
    </message>
    <message>
      <source>{ x, y, width, height }</source>
      <translation>{ x, y, width, height }</translation>
    </message>
    <message>
      <source>“%1”</source>
      <translation>“%1”</translation>
    </message>
    <message numerus="yes">
      <source>“%1” can have %n character(s) at most.</source>
      <translation>
        <numerusform>“%1” pode ter no máximo %n caractere.</numerusform>
        <numerusform>“%1” pode ter no máximo %n caracteres.</numerusform>
      </translation>
    </message>
    <message>
      <source>“%1” cannot hold “%2” (U+%3), which the game's fonts lack.</source>
      <translation>“%1” não pode conter “%2” (U+%3), que falta nas fontes do jogo.</translation>
    </message>
    <message>
      <source>“%1” cannot take this kind of value.</source>
      <translation>“%1” não aceita este tipo de valor.</translation>
    </message>
    <message>
      <source>“%1” does not make its problem go away.</source>
      <translation>“%1” não elimina o problema.</translation>
    </message>
    <message>
      <source>“%1” does not name a row of this table</source>
      <translation>“%1” não indica uma linha desta tabela</translation>
    </message>
    <message>
      <source>“%1” has no choice “%2”.</source>
      <translation>“%1” não tem a opção “%2”.</translation>
    </message>
    <message>
      <source>“%1” holds the %2 already.</source>
      <translation>“%1” já contém “%2”.</translation>
    </message>
    <message>
      <source>“%1” is a mod for another game (%2), not for %3.</source>
      <translation>“%1” é um mod para outro jogo (%2), não para %3.</translation>
    </message>
    <message>
      <source>“%1” is given twice</source>
      <translation>“%1” aparece duas vezes</translation>
    </message>
    <message>
      <source>“%1” is kept by the editor and cannot be set.</source>
      <translation>“%1” é mantido pelo editor e não pode ser definido.</translation>
    </message>
    <message>
      <source>“%1” is missing</source>
      <translation>falta “%1”</translation>
    </message>
    <message>
      <source>“%1” is missing at the end of this line.</source>
      <translation>Falta “%1” no fim desta linha.</translation>
    </message>
    <message>
      <source>“%1” is not a tile. Type it as x,y.</source>
      <translation>“%1” não é uma célula. Digite-a como x,y.</translation>
    </message>
    <message>
      <source>“%1” is not a tile. Write its shape and frame, such as 12:3.</source>
      <translation>“%1” não é uma célula. Escreva a forma e o quadro, como 12:3.</translation>
    </message>
    <message>
      <source>“%1” is not a whole number.</source>
      <translation>“%1” não é um número inteiro.</translation>
    </message>
    <message>
      <source>“%1” is not one of the choices for “%2”.</source>
      <translation>“%1” não é uma das opções de “%2”.</translation>
    </message>
    <message>
      <source>“%1” is not the name of a DOS program.</source>
      <translation>“%1” não é o nome de um programa DOS.</translation>
    </message>
    <message>
      <source>“%1” is not the name of a file within the project</source>
      <translation>“%1” não é o nome de um arquivo do projeto</translation>
    </message>
    <message>
      <source>“%1” must be %2</source>
      <translation>“%1” deve ser %2</translation>
    </message>
    <message>
      <source>“%1” must be %2, not %3</source>
      <translation>“%1” deve ser %2, e não %3</translation>
    </message>
    <message numerus="yes">
      <source>“%1” must be %n byte(s) in hexadecimal</source>
      <translation>
        <numerusform>“%1” deve ter %n byte em hexadecimal</numerusform>
        <numerusform>“%1” deve ter %n bytes em hexadecimal</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>“%1” must be %n byte(s), as two hexadecimal digits each.</source>
      <translation>
        <numerusform>“%1” deve ter %n byte, com dois dígitos hexadecimais.</numerusform>
        <numerusform>“%1” deve ter %n bytes, com dois dígitos hexadecimais cada.</numerusform>
      </translation>
    </message>
    <message>
      <source>“%1” must be a whole number from %2 to %3</source>
      <translation>“%1” deve ser um número inteiro de %2 a %3</translation>
    </message>
    <message>
      <source>“%1” must be eight hexadecimal digits</source>
      <translation>“%1” deve ter oito dígitos hexadecimais</translation>
    </message>
    <message>
      <source>“%1” must be from %2 to %3, not %4.</source>
      <translation>“%1” deve ser de %2 a %3, e não %4.</translation>
    </message>
    <message>
      <source>“%1” of %2 cannot be %3. It would become %4.</source>
      <translation>Para %2, “%1” não pode ser %3. Passaria a ser %4.</translation>
    </message>
    <message>
      <source>“%1” of %2 cannot be set.</source>
      <translation>Não é possível definir “%1” para %2.</translation>
    </message>
    <message>
      <source>“%1” was refused: %2</source>
      <translation>“%1” foi recusado: %2</translation>
    </message>
    <message>
      <source>“%1”: %2</source>
      <translation>“%1”: %2</translation>
    </message>
    <message>
      <source>“function” or “global”</source>
      <translation>“function” ou “global”</translation>
    </message>
    <message>
      <source>“link” is a quantity or a property, and counts only with “isQuantity”.</source>
      <translation>“link” é uma quantidade ou uma propriedade, e só vale com “isQuantity”.</translation>
    </message>
    <message>
      <source>“none” clears the rule.</source>
      <translation>“nenhum” limpa a regra.</translation>
    </message>
    <message>
      <source>“wallTexture” or “floorTexture”</source>
      <translation>“wallTexture” ou “floorTexture”</translation>
    </message>
  </context>
</TS>
