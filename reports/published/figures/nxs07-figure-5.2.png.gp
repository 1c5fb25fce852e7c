# Writes the picture to standard output. The rest has the checksum a3826ade2aace4ad.
set encoding utf8
set terminal pngcairo size 980,720 background 'white' font 'sans,10'
set multiplot layout 2,2

set title "Moving, 100x100: depth h − steady value" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set ytics 5
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.008:0.008]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental -0.005,0.00044827586206896557,0.008
set table $contours
splot "./nxs07-figure-5.2.png-1.dat" matrix using (0.125+$1*0.25):(0.125+$2*0.25):(-0.005640162438387719+$3*1.3898392656323214e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./nxs07-figure-5.2.png-1.dat" matrix using (0.125+$1*0.25):(0.125+$2*0.25):(-0.005640162438387719+$3*1.3898392656323214e-05) with image, $contours with lines lw 0.4 lc '#333333'

set title "Moving, 200x200: depth h − steady value" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set ytics 5
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.008:0.008]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental -0.005,0.00044827586206896557,0.008
set table $contours
splot "./nxs07-figure-5.2.png-2.dat" matrix using (0.0625+$1*0.125):(0.0625+$2*0.125):(-0.006022572674309723+$3*1.568680038075963e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./nxs07-figure-5.2.png-2.dat" matrix using (0.0625+$1*0.125):(0.0625+$2*0.125):(-0.006022572674309723+$3*1.568680038075963e-05) with image, $contours with lines lw 0.4 lc '#333333'

set title "Still, 100x100: depth h − steady value" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set ytics 5
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.008:0.008]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental -0.005,0.00044827586206896557,0.008
set table $contours
splot "./nxs07-figure-5.2.png-3.dat" matrix using (0.125+$1*0.25):(0.125+$2*0.25):(-0.006295076904939023+$3*1.6973257464284557e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./nxs07-figure-5.2.png-3.dat" matrix using (0.125+$1*0.25):(0.125+$2*0.25):(-0.006295076904939023+$3*1.6973257464284557e-05) with image, $contours with lines lw 0.4 lc '#333333'

set title "Still, 200x200: depth h − steady value" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set ytics 5
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.008:0.008]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental -0.005,0.00044827586206896557,0.008
set table $contours
splot "./nxs07-figure-5.2.png-4.dat" matrix using (0.0625+$1*0.125):(0.0625+$2*0.125):(-0.006715432521770204+$3*1.6382591693678398e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./nxs07-figure-5.2.png-4.dat" matrix using (0.0625+$1*0.125):(0.0625+$2*0.125):(-0.006715432521770204+$3*1.6382591693678398e-05) with image, $contours with lines lw 0.4 lc '#333333'
unset multiplot
