# time.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './time'
data = './time.dat'
scale = 1
width = 720
height = 461
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set ytics ('0' 0, '50' 50, '100' 100, '150' 150, '200' 200, '250' 250, '300' 300)
set yrange [0:311.823708]
edge = 311.823708
set ylabel 'whole process (ns per node)' noenhanced offset 0,0
set xtics ('0' 0, '0.05' 0.05, '0.1' 0.1, '0.15' 0.15, '0.2' 0.2, '0.25' 0.25, '0.3' 0.3, '0.35' 0.35)
set xrange [-0.0142857132:0.371428571]
set xlabel 'variants per base of the reference' noenhanced offset 0,0.4
set grid xtics ytics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0130 center bottom vertical maxrows 2 Left reverse noenhanced samplen 3 width 0.5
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
    set tmargin at screen 0.9241; set bmargin at screen 0.2516
    set label 999 'Time and memory by the density of variants' at screen 0.5, screen 0.9675 center noenhanced
    plot data index 0 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size*1 linecolor '#0072B2' notitle, \
        data index 0 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size*1 linecolor '#0072B2' title 'auto, 1 thread', \
        data index 1 using 1:2 with linespoints linewidth 1.6 dashtype (12,7) pointtype 5 pointsize size*1 linecolor '#0072B2' notitle, \
        data index 1 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (12,7) pointtype 5 pointsize size*1 linecolor '#0072B2' title 'auto, 2 threads', \
        data index 2 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' notitle, \
        data index 2 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#D55E00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' title 'refine, 1 thread', \
        data index 3 using 1:2 with linespoints linewidth 1.6 dashtype (12,7) pointtype 9 pointsize size*1 linecolor '#D55E00' notitle, \
        data index 3 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#D55E00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (12,7) pointtype 9 pointsize size*1 linecolor '#D55E00' title 'refine, 2 threads', \
        NaN notitle
    unset multiplot
    unset output
}
