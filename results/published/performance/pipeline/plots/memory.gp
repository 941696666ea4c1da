# memory.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './memory'
data = './memory.dat'
scale = 1
width = 720
height = 615
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set logscale x
set xtics ('' 4e+06 1, '5×10^{6}' 5e+06, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '2×10^{7}' 2e+07, '' 3e+07 1, '' 4e+07 1, '5×10^{7}' 5e+07, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '2×10^{8}' 2e+08, '' 3e+08 1, '' 4e+08 1, '5×10^{8}' 5e+08)
set xrange [3818556:524033330]
edge = 308972099
set xlabel 'peak resident memory (bytes)' noenhanced offset 0,0.4
set label 'Wheeler DFA' at graph 0, first 0 right offset -1,0 noenhanced
set label 'shuffled Wheeler DFA' at graph 0, first 1 right offset -1,0 noenhanced
set label 'pangenome' at graph 0, first 2 right offset -1,0 noenhanced
set label 'C4.dot' at graph 0, first 3 right offset -1,0 noenhanced
set label 'DRB1.dot' at graph 0, first 4 right offset -1,0 noenhanced
unset ytics
set yrange [4.5:-0.5]
set for [i=1:4] arrow from graph 0, first i-0.5 to graph 1, first i-0.5 nohead back linecolor '#CCCCCC'
set grid xtics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0098 center bottom vertical maxrows 3 Left reverse noenhanced samplen 3 width 0.5
do for [format in 'svg png pdf'] {
    if (format eq 'svg') {
        set terminal svg size width, height font 'sans-serif,12' fontscale 1.1*scale linewidth scale background 'white'
        size = 0.8*scale
    }
    if (format eq 'png') {
        set terminal pngcairo size 2*width, 2*height font 'sans,12' fontscale 1.5*scale linewidth 2*scale
        size = 2.2*scale
    }
    if (format eq 'pdf') {
        set terminal pdfcairo size width/144.0, height/144.0 font 'sans,12' fontscale 0.375*scale linewidth 0.8*scale
        size = 0.5*scale
    }
    set output name . '.' . format
    set multiplot
    set lmargin at screen 0.2444; set rmargin at screen 0.9694
    set tmargin at screen 0.9431; set bmargin at screen 0.2195
    set label 999 'The whole pipeline against the authors'' tools' at screen 0.5, screen 0.9756 center noenhanced
    plot data index 0 using 2:1 with points pointtype 7 pointsize size*1.15 linecolor '#0072B2' notitle, \
        data index 0 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        data index 0 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.04788)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with points pointtype 7 pointsize size*1.15 linecolor '#0072B2' title 'stab-packed, auto, 1 thread', \
        data index 1 using 2:1 with points pointtype 6 pointsize size*1.15 linecolor '#000000' notitle, \
        data index 1 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#000000' notitle, \
        data index 1 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.04788)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with points pointtype 6 pointsize size*1.15 linecolor '#000000' title 'authors (unchecked)', \
        data index 2 using 2:1 with points pointtype 5 pointsize size*1.15 linecolor '#0072B2' notitle, \
        data index 2 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        data index 2 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.04788)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with points pointtype 5 pointsize size*1.15 linecolor '#0072B2' title 'stab-packed, auto, 2 threads', \
        data index 3 using 2:1 with points pointtype 9 pointsize size*1.15 linecolor '#0072B2' notitle, \
        data index 3 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        data index 3 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.04788)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with points pointtype 9 pointsize size*1.15 linecolor '#0072B2' title 'stab-packed, refine, 1 thread', \
        data index 4 using 2:1 with points pointtype 11 pointsize size*1.15 linecolor '#0072B2' notitle, \
        data index 4 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        data index 4 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.04788)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with points pointtype 11 pointsize size*1.15 linecolor '#0072B2' title 'stab-packed, refine, 2 threads', \
        NaN notitle
    unset multiplot
    unset output
}
