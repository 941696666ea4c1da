# time.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './time'
data = './time.dat'
scale = 1
width = 720
height = 442
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set ytics ('0' 0, '20' 20, '40' 40, '60' 60, '80' 80, '100' 100, '120' 120, '140' 140)
set yrange [0:143.779686]
edge = 143.779686
set ylabel 'whole process (ns per node)' noenhanced offset 0,0
set logscale x
set xtics ('' 900000 1, '10^{6}' 1e+06, '2×10^{6}' 2e+06, '' 3e+06 1, '' 4e+06 1, '5×10^{6}' 5e+06, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '2×10^{7}' 2e+07, '' 3e+07 1, '' 4e+07 1, '5×10^{7}' 5e+07, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08)
set xrange [831763.771:120226445]
set xlabel 'nodes' noenhanced offset 0,0.4
set grid xtics ytics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0136 center bottom vertical maxrows 1 Left reverse noenhanced samplen 3 width 0.5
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
    set lmargin at screen 0.1222; set rmargin at screen 0.9694
    set tmargin at screen 0.9208; set bmargin at screen 0.2195
    set label 999 'The pipeline at scale' at screen 0.5, screen 0.9661 center noenhanced
    plot data index 0 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size*1 linecolor '#0072B2' notitle, \
        data index 0 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size*1 linecolor '#0072B2' title 'random DNA', \
        data index 1 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' notitle, \
        data index 1 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#D55E00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' title 'pangenome', \
        NaN notitle
    unset multiplot
    unset output
}
